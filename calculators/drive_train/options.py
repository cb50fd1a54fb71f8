"""The values of the drive train's inputs. A calculator's own inputs extend `DriveOptions`."""

from dataclasses import dataclass

from calculators.core.kinds import DISTANCE, TEMPERATURE
from calculators.core.quotes import NO_QUOTES, Quotes
from calculators.core.text import Text, amount, say
from calculators.motors.site import RATED_ALTITUDE, RATED_AMBIENT


@dataclass(frozen=True, kw_only=True)
class Service:
    """The duty and the site that rate a reducer. The defaults serve a calculator that does not ask."""

    hours_per_day: float
    load_class: str | None  # None where a form lets it be blank; it then counts as uniform
    running_share: float = 1
    starts_per_hour: float = 1
    ambient: float = RATED_AMBIENT
    altitude: float = RATED_ALTITUDE
    service_factor: float | None = None
    reducer_kind: str | None
    reducer_series: str | None
    reducer: str | None
    reducer_ratio: float | None
    reducer_efficiency: float | None
    quotes: Quotes = NO_QUOTES

    @property
    def narrows_the_catalogue(self) -> bool:
        return bool(self.reducer or self.reducer_series or self.reducer_kind)

    @property
    def has_own_reducer(self) -> bool:
        return bool(self.reducer_ratio or self.reducer_efficiency) and not self.narrows_the_catalogue

    @property
    def site_text(self) -> Text:
        return say("at {} and {}", amount(self.ambient, TEMPERATURE), amount(self.altitude, DISTANCE))


@dataclass(frozen=True, kw_only=True)
class DriveOptions(Service):
    days_per_year: float
    control: str
    ramp_time: float | None  # None where a form lets it be blank
    speed_tolerance: float
    torque_margin: float
    radial_load: float | None
    poles: float
    motor_series: str
    motor: str | None
    brake_factor: float
    brake_torque: float | None
    brake_delay: float | None
    brake_inertia: float | None
    brake_series: str | None
    brake: str | None
    supply_voltage: float = 400
    lowest_speed: float = 1
    inverter_series: str | None = None
    inverter: str | None = None

    @property
    def names_a_brake(self) -> bool:
        return bool(self.brake or self.brake_series)

    @property
    def lowest_held_speed(self) -> float:
        """The lowest speed as a share of the top one. Only an inverter can run slowly."""
        return self.lowest_speed if self.control == "inverter" else 1
