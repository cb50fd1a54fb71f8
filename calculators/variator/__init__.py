"""Mechanical disc variators."""
