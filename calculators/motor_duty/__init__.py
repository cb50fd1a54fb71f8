"""Induction motors for a load cycle."""
