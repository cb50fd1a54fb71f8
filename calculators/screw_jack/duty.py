"""The heat of a jack: its share of the hour in motion, and the power limit that holds for that share and site."""

from calculators.core.blanks import BlankLimit
from calculators.core.builder import SheetBuilder
from calculators.core.checks import Bounds, Check, Figure, bounds_of, not_above
from calculators.core.formula import Formula
from calculators.core.kinds import PER_HOUR, SHARE
from calculators.core.quotes import Pin
from calculators.core.text import Text, amount, as_text, say
from calculators.core.working import Working
from calculators.drive_train.pair import HOUR
from calculators.motors.site import RATED_ALTITUDE, RATED_AMBIENT
from calculators.screw_jack import formulas
from calculators.screw_jack.checklist import JACK_POWER, QUOTED_POWER_LIMIT, USUAL_DUTY_LIMIT
from calculators.screw_jack.form import JackSystem
from calculators.screw_jack.rows import Jack

NO_TORQUE = "The jack's running or no-load torque is unknown."


def duty_limit(system: JackSystem) -> float:
    return system.jack_duty_limit or USUAL_DUTY_LIMIT


def take_share(work: Working, system: JackSystem, of_full_strokes: Formula) -> float | None:
    """Return the running share: as typed, or else that of full strokes. With no stroke it is unknown."""
    if system.stroke:
        if work.get(formulas.STARTS) is None:
            work.take(formulas.STARTS, system.starts_per_hour, "Each is a full stroke")
            work.take(formulas.ONE_HOUR, HOUR)
        work.compute(of_full_strokes)
    return system.running_share or work.get(of_full_strokes)


def share_for_the_drive(system: JackSystem, work: Working, speed: float) -> float:
    """Return the running share at an input speed. Where it is unknown, the drive is sized to run all the time."""
    if system.running_share or not system.stroke:
        return system.running_share or 1
    return float(work.curve_of(formulas.STROKING_SHARE, formulas.INPUT_SPEED)(speed))


def check_power(system: JackSystem, jack: Jack, pin: Pin, power: Figure, share: float | None) -> Check:
    """Check the power into the worst jack. A limit for an easier duty or site can fail a jack, but not pass it."""
    limit = system.quotes.limit(QUOTED_POWER_LIMIT, jack.max_input_power, pin)
    if not isinstance(power, float):
        return JACK_POWER.at_most(power, limit, missing=NO_TORQUE)
    if why := _why_no_limit_holds(system, jack, pin, share):
        return JACK_POWER.at_most(power, limit and Bounds(high=bounds_of(limit).high), missing=why)
    return JACK_POWER.at_most(power, limit, missing="The catalogue gives no power limit.")


def _why_no_limit_holds(system: JackSystem, jack: Jack, pin: Pin, share: float | None) -> Text:
    if share and not not_above(share, duty_limit(system)):
        text = (
            "The jacks run for {} of the time, and a power limit holds only up to {}. "
            "Ask the manufacturer for the limit at this duty, and enter it with the duty factor that it holds for."
        )
        return say(text, amount(share, SHARE), amount(duty_limit(system), SHARE))
    is_rated_site = not_above(system.ambient, RATED_AMBIENT) and not_above(system.altitude, RATED_ALTITUDE)
    if jack.max_input_power and not is_rated_site and not system.quotes.for_part(QUOTED_POWER_LIMIT, pin):
        return as_text("A jack takes less power on a hot or high site. Enter its maker's limit under “Makers' quotes”.")
    return ()


def explain_duty(sheet: SheetBuilder, system: JackSystem, pin: Pin) -> None:
    """State where the running share comes from, and ask about whatever a passing power check rests on."""
    work, limit = sheet.working, amount(duty_limit(system), SHARE, limit=True)
    of_strokes = max(work.get(formulas.STROKING_SHARE) or 0, work.get(formulas.REAL_STROKING_SHARE) or 0)
    strokes = amount(max(system.starts_per_hour, 1), PER_HOUR), amount(of_strokes, SHARE)
    if system.stroke:
        sheet.note_if_blank(
            "running_share",
            say(
                "Assumed: {} starts per hour, each for up to a full stroke, so that the jacks run for {} of the time.",
                *strokes,
            ),
        )
    power = JACK_POWER.find_in(sheet.checks)
    if power is None or power.status != "pass":
        return

    text = "Assumed: the jack's power limit holds up to a cyclic duration factor of {}, as for Nook's machine screws."
    sheet.note_if_blank("jack_duty_limit", say(text, limit))
    share = system.running_share or of_strokes
    if not share and not not_above(1, duty_limit(system)):
        why = say("The jack's power limit holds up to {}.", limit)
        if of_the_drive := sheet.blank_limits.get("running_share"):
            why += say(" The drive needs at least {}.", of_the_drive.limit)
        sheet.blank_limits["running_share"] = BlankLimit(limit, why)
    if not not_above(of_strokes, duty_limit(system)):
        text = "{} full strokes per hour would take {} of it, and the jack's power limit holds only up to {}."
        sheet.doubt("running_share", say(text, *strokes, limit))
    # A higher duty limit may be left over from another jack's quote.
    is_quoted = system.quotes.for_part(QUOTED_POWER_LIMIT, pin) is not None
    if not is_quoted and not not_above(share or duty_limit(system), USUAL_DUTY_LIMIT):
        text = "The catalogue's power limits are taken to hold up to {}. Confirm that this jack's holds up to {}."
        sheet.doubt("jack_duty_limit", say(text, amount(USUAL_DUTY_LIMIT, SHARE), limit))
