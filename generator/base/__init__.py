"""Quantities, formulas, maths, text and messages: what every stage stands on."""
