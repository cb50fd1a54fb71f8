"""Saved selections, their revisions, and what later catalogue changes do to them."""
