"""A motor, a fluid coupling, a gearbox and a load."""
