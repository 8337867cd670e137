"""Torsor: a different, fair problem set for every student."""
