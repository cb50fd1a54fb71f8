"""What a whole hoist's sheet says besides its checks: the rope drive's parts, the notes and the chart."""

from calculators.core.builder import BY_RATING, SheetBuilder
from calculators.core.charts import Axis, Bar, Chart, Tone, levels
from calculators.core.checks import not_above
from calculators.core.kinds import DISTANCE, FORCE, NUMBER, PER_HOUR, SHARE, TORQUE
from calculators.core.text import amount, if_known, joined, known, say
from calculators.core.working import Working
from calculators.drive_train import formulas as drive
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import greatest_torque
from calculators.hoist import checklist as arrest_checks
from calculators.hoist import formulas as arrest
from calculators.hoist_mechanism import formulas as f
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rope_drive import LONGEST_DRUM
from calculators.hoist_mechanism.rows import Group, Rope


def buy_rope_drive(sheet: SheetBuilder, hoist: Mechanism, rope: Rope, pair: Pair | None) -> None:
    """These lead the list."""
    work, later = sheet.working, sheet.parts
    sheet.parts = []
    sheet.selection["rope"] = rope.record.label
    length = say("{}: {}, plus headroom and end fittings", rope.record.series, work.amount(f.ROPE_LENGTH))
    sheet.buy("Rope", rope, joined(length, if_known(say("breaks at {}", amount(rope.breaking_force, FORCE)))))
    peak = greatest_torque(pair) if pair else amount(None, TORQUE)
    peak_pull = say(", peak {}", work.amount(f.PEAK_PULL)) if work.get(f.PEAK_PULL) else ()
    drum = joined(
        say("{} at the rope's centre", work.amount(f.DRUM)),
        say("grooved for {} at {} pitch", work.amount(f.GROOVED_LENGTH), work.amount(f.PITCH)),
        say(
            "{} pull on {}",
            work.amount(f.ROPE_PULL),
            "one end" if hoist.rope_ends == 1 else "each of two opposite grooves",
        )
        + peak_pull,
        say("torque {}", work.amount(f.DRUM_TORQUE)) + (say(", peak {}", peak) if peak.value else ()),
    )
    sheet.buy("Drum", BY_RATING, drum)
    duty = (
        say(
            "or more at the rope's centre, for {} rope at {} pull",
            work.amount(f.ROPE_DIAMETER),
            work.amount(f.ROPE_PULL),
        )
        + peak_pull
    )
    if count := int(hoist.falls + hoist.rope_ends * (hoist.fixed_sheaves - 1)):
        efficiency = say("{} efficient", amount(hoist.sheave_efficiency, SHARE))
        sheet.buy("Sheave", BY_RATING, joined(say("{} {}", work.amount(f.LEAST_SHEAVE), duty), efficiency), count)
    if hoist.rope_ends == 2:
        sheet.buy("Equaliser sheave", BY_RATING, say("{} {}", work.amount(f.LEAST_DRUM), duty))
    sheet.parts += later


def add_notes(sheet: SheetBuilder, hoist: Mechanism, group: Group) -> None:
    work = sheet.working
    if hoist.drum_diameter and not not_above(work[f.GROOVED_LENGTH], LONGEST_DRUM * hoist.drum_diameter):
        sheet.doubt(
            "drum_diameter", say("It needs {} of grooving, which is over six diameters.", work.amount(f.GROOVED_LENGTH))
        )
    if hoist.control == "inverter" and not not_above(ramps := hoist.hook_speed * hoist.ramp_time, hoist.lift):
        sheet.doubt(
            "ramp_time", say("Starting and stopping take {}, which is more than the lift.", amount(ramps, DISTANCE))
        )
    duty = group.record.label, amount(hoist.hours_per_day, NUMBER), amount(hoist.running_share, SHARE)
    sheet.note(
        "assumption", say("Group {} is that of ISO 4301-1:1986. The drive runs {} h a day, for {} of each hour.", *duty)
    )
    if (group.starts_per_hour or 0) > hoist.starts_per_hour:
        starts = amount(hoist.starts_per_hour, PER_HOUR), amount(group.starts_per_hour, PER_HOUR)
        sheet.note(
            "assumption", say("The drive is sized for {} starts an hour, where the group stands for up to {}.", *starts)
        )
    if hoist.rope_ends == 2:
        sheet.note("assumption", "The equaliser takes the drum's factor. Sources differ, and that is the safer.")


def chart(work: Working, pair: Pair, arrested: SheetBuilder | None, unit_ratio: float) -> Chart:
    driven, ratio = pair.work, pair.work[drive.RATIO_TERM]
    torques: list[tuple[str, float | None, Tone]] = [
        ("Load", work[f.DRUM_TORQUE], "demand"),
        ("Motor", driven[drive.MOTOR.derated_torque] * ratio * driven[drive.EFFICIENCY], "main"),
    ]
    if arrested and (slips := arrested.working.get(arrest.LIMITER_TORQUE)):
        torques.append(("Limiter", slips * ratio, "main"))
    torques += [
        ("Brake", driven[drive.BRAKE_TORQUE] * ratio, "main"),
        ("Reducer", driven.get(drive.CAPACITY) or driven.get(drive.DESIGN_TORQUE), "main"),
    ]
    for check in arrested.checks if arrested else ():
        if check.name == arrest_checks.ARREST_TORQUE.name:
            torques.append(("Arrester", check.capacity and check.capacity / unit_ratio, "main"))
    bars = tuple(Bar(label, known(torque), tone) for label, torque, tone in torques)
    hanging = levels(("The hanging load", work[f.HOLDING_TORQUE], "demand"))
    return Chart("Torque along the train, at the drum", Axis("Torque", TORQUE.key), bars=bars, levels=hanging)
