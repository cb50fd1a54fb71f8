"""Derating for a hot or a high site."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.core.checks import Check, not_above
from calculators.core.inputs import Quantity
from calculators.core.kinds import DISTANCE, TEMPERATURE
from calculators.core.text import Text, amount, say
from calculators.motors.checklist import SITE
from calculators.motors.rows import SiteFactor

COLDEST = -5.0  # °C; below it the makers ask about grease, oil and seals
RATED_AMBIENT, RATED_ALTITUDE = 40.0, 1000.0  # at which IEC 60034-1 rates a motor

AMBIENT = Quantity(
    "ambient", "Ambient", "The hottest.", "40 °C", kind=TEMPERATURE, least=-100, most=200, usual=("-40 °C", "70 °C")
)
ALTITUDE = Quantity(
    "altitude", "Altitude", default="1000 m", kind=DISTANCE, least=-5000, most=10000, usual=("-500 m", "5000 m")
)


class Site(NamedTuple):
    factor: float
    remark: Text
    check: Check
    row: SiteFactor | None


def site_of(table: Sequence[SiteFactor], ambient: float, altitude: float) -> Site:
    """Read the table at the next higher altitude and ambient. Beyond its end the nearest row only bounds the factor.

    A cool site earns no credit.
    """
    is_rated = not_above(ambient, RATED_AMBIENT) and not_above(altitude, RATED_ALTITUDE)
    hottest = min(ambient, max((row.max_ambient for row in table), default=ambient))
    highest = min(altitude, max((row.max_altitude for row in table), default=altitude))
    holding = [row for row in table if not_above(hottest, row.max_ambient) and not_above(highest, row.max_altitude)]
    row = min(holding, key=lambda row: (row.max_altitude, row.max_ambient), default=None)
    where = say("{} at {}", amount(ambient, TEMPERATURE), amount(altitude, DISTANCE))
    if not not_above(COLDEST, ambient):
        check = SITE.not_checked(say("Under {}, ask the makers about oil and seals.", amount(COLDEST, TEMPERATURE)))
    elif is_rated or (row and not_above(ambient, row.max_ambient) and not_above(altitude, row.max_altitude)):
        check = SITE.passed(say("{} is within the {}.", where, "motor's rating" if is_rated else "derating table"))
    else:
        check = SITE.not_checked(say("{} is beyond the derating table. Ask the motor's maker.", where))
    if row is None:
        return Site(1.0, ("No row of the table applies",), check, None)
    band = say("Up to {} and {}", amount(row.max_ambient, TEMPERATURE), amount(row.max_altitude, DISTANCE))
    return Site(min(row.factor, 1), band, check, None if is_rated and row.factor >= 1 else row)
