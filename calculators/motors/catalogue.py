import math

from calculators.motors.rows import Motor, SiteFactor
from catalogs import models
from catalogs.snapshot import plain_rows, until_changed


@until_changed
def load_motors() -> tuple[Motor, ...]:
    """Return the motors, smallest first."""
    motors = plain_rows(
        models.Motor, Motor, rated_torque=lambda row: row.rated_torque or row.rated_power / (math.tau * row.rated_speed)
    )
    return tuple(sorted(motors, key=lambda motor: (motor.rated_power, motor.rated_torque)))


def load_site_factors() -> tuple[SiteFactor, ...]:
    return plain_rows(models.MotorSiteFactor, SiteFactor)
