"""Rigid-chain lifts."""
