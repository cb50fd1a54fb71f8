"""Many cases at once: a row of a file for each."""
