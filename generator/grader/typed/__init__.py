"""Readers of what students type: quantities, choices and expressions."""
