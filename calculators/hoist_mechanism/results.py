"""What a whole hoist's sheet says besides its checks: the rope drive's parts, the notes and the chart."""

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.charts import Axis, Bar, Chart, Tone, levels
from calculators.core.checks import not_above
from calculators.core.kinds import DISTANCE, FORCE, NUMBER, PER_HOUR, SHARE, TORQUE
from calculators.core.text import amount, if_known, joined, known, say
from calculators.core.working import Working
from calculators.drive_train import book, brake, rating
from calculators.drive_train.pair import Pair
from calculators.hoist import checklist as arrest_checks
from calculators.hoist import formulas as arrest
from calculators.hoist_mechanism import checklist, formulas
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rope_drive import LONGEST_DRUM
from calculators.hoist_mechanism.rows import Group, Rope


def buy_rope_drive(sheet: SheetBuilder, hoist: Mechanism, rope: Rope, pair: Pair | None) -> None:
    """Put the rope, the drum and the sheaves at the head of the parts."""
    work = sheet.working
    later = sheet.parts
    sheet.parts = []
    sheet.selection["rope"] = rope.record.label
    length = say("{}: {}, plus headroom and end fittings", rope.record.series, work.amount(formulas.ROPE_LENGTH))
    sheet.buy(checklist.ROPE, rope, joined(length, if_known(say("breaks at {}", amount(rope.breaking_force, FORCE)))))
    peak = pair.greatest_torque if pair else amount(None, TORQUE)
    peak_pull = say(", peak {}", work.amount(formulas.PEAK_PULL)) if work.get(formulas.PEAK_PULL) else ()
    pull = work.amount(formulas.ROPE_PULL)
    ends = "one end" if hoist.rope_ends == 1 else "each of two opposite grooves"
    drum = joined(
        say("{} at the rope's centre", work.amount(formulas.DRUM)),
        say("grooved for {} at {} pitch", work.amount(formulas.GROOVED_LENGTH), work.amount(formulas.PITCH)),
        say("{} pull on {}{}", pull, ends, peak_pull),
        say("torque {}{}", work.amount(formulas.DRUM_TORQUE), say(", peak {}", peak) if peak.value else ()),
    )
    sheet.buy(checklist.DRUM, ORDER_TO_SPECIFICATION, drum)
    diameter = work.amount(formulas.ROPE_DIAMETER)
    duty = say("or more at the rope's centre, for {} rope at {} pull{}", diameter, pull, peak_pull)
    if count := int(hoist.falls + hoist.rope_ends * (hoist.fixed_sheaves - 1)):
        efficiency = say("{} efficient", amount(hoist.sheave_efficiency, SHARE))
        sheave = joined(say("{} {}", work.amount(formulas.LEAST_SHEAVE), duty), efficiency)
        sheet.buy(checklist.SHEAVE, ORDER_TO_SPECIFICATION, sheave, count)
    if hoist.rope_ends == 2:
        sheet.buy(checklist.EQUALISER, ORDER_TO_SPECIFICATION, say("{} {}", work.amount(formulas.LEAST_DRUM), duty))
    sheet.parts += later


def add_notes(sheet: SheetBuilder, hoist: Mechanism, group: Group) -> None:
    work = sheet.working
    if hoist.drum_diameter and not not_above(work[formulas.GROOVED_LENGTH], LONGEST_DRUM * hoist.drum_diameter):
        grooving = work.amount(formulas.GROOVED_LENGTH)
        sheet.doubt("drum_diameter", say("It needs {} of grooving, which is over six diameters.", grooving))
    if hoist.control == "inverter" and not not_above(hoist.hook_speed * hoist.ramp_time, hoist.lift):
        ramps = amount(hoist.hook_speed * hoist.ramp_time, DISTANCE)
        sheet.doubt("ramp_time", say("Starting and stopping take {}, which is more than the lift.", ramps))
    duty = group.record.label, amount(hoist.hours_per_day, NUMBER), amount(hoist.running_share, SHARE)
    text = say("Group {} is that of ISO 4301-1:1986. The drive runs {} h a day, for {} of each hour.", *duty)
    sheet.note("assumption", text, name="group_duty")
    if (group.starts_per_hour or 0) > hoist.starts_per_hour:
        starts = amount(hoist.starts_per_hour, PER_HOUR), amount(group.starts_per_hour, PER_HOUR)
        text = say("The drive is sized for {} starts an hour, where the group stands for up to {}.", *starts)
        sheet.note("assumption", text, name="fewer_starts")
    if hoist.rope_ends == 2:
        safer = "The equaliser takes the drum's factor. Sources differ, and that is the safer."
        sheet.note("assumption", safer, name="equaliser")


def chart(work: Working, pair: Pair, arrested: SheetBuilder | None, unit_ratio: float) -> Chart:
    driven = pair.work
    ratio = driven[book.REDUCER_RATIO]
    torques: list[tuple[str, float | None, Tone]] = [
        ("Load", work[formulas.DRUM_TORQUE], "demand"),
        ("Motor", driven[book.MOTOR.derated_torque] * ratio * driven[book.EFFICIENCY], "main"),
    ]
    if arrested and (slips := arrested.working.get(arrest.LIMITER_TORQUE)):
        torques.append(("Limiter", slips * ratio, "main"))
    torques += [
        ("Brake", driven[brake.BRAKE_TORQUE] * ratio, "main"),
        ("Reducer", driven.get(rating.CAPACITY) or driven.get(rating.DESIGN_TORQUE), "main"),
    ]
    if arrested and (holds := arrest_checks.ARREST_TORQUE.find_in(arrested.checks)):
        torques.append(("Arrester", holds.capacity and holds.capacity / unit_ratio, "main"))
    bars = tuple(Bar(label, known(torque), tone) for label, torque, tone in torques)
    hanging = levels(("The hanging load", work[formulas.HOLDING_TORQUE], "demand"))
    return Chart("Torque along the train, at the drum", Axis("Torque", TORQUE.key), bars=bars, levels=hanging)
