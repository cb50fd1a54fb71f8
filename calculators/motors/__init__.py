"""The one motor model and motor selection, shared by every calculator that drives something."""
