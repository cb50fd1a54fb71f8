"""Quantities, formulas, checks and sheets. Nothing here knows Django or a particular calculator."""
