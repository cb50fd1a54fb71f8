"""Systems of screw jacks on one motor."""
