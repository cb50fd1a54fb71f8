"""Load arresters for hoists."""
