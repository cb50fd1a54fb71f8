"""Turns parts of a sheet into markup, for pages and reports alike. No Django."""
