"""What a jack sheet says besides its checks: the parts to buy, the printed torques, the notes and the chart."""

from calculators.core.builder import BY_RATING, SheetBuilder
from calculators.core.charts import Axis, Chart, Line, points
from calculators.core.checks import not_above
from calculators.core.kinds import FORCE, SHAFT_SPEED, STRENGTH, TORQUE
from calculators.core.sheet import Table
from calculators.core.text import amount, joined, listed, say
from calculators.drive_train import formulas as drive
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import greatest_torque, shaft_duty
from calculators.screw_jack import formulas as f
from calculators.screw_jack.form import JackSystem
from calculators.screw_jack.jack import top_speed
from calculators.screw_jack.rows import Jack


def buy_jacks(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    sheet.selection |= {"model": jack.model, "jack_ratio": jack.ratio}
    sheet.headline = f"{system.jacks:g} × {jack.record.full_name}"
    sheet.buy("Screw jack", jack, say("Rated {}", amount(jack.capacity, FORCE)), int(system.jacks))


def buy_shafting(sheet: SheetBuilder, system: JackSystem, pair: Pair | None) -> None:
    work = sheet.working
    running, speed = (
        (pair.work.amount(drive.LOAD_TORQUE), pair.work.amount(drive.OUTPUT_SPEED))
        if pair
        else (work.amount(f.SYSTEM_TORQUE), work.amount(f.INPUT_SPEED))
    )
    peak = greatest_torque(pair) if pair else amount(None, TORQUE)
    duty = shaft_duty(running, work.amount(f.STARTING_TORQUE), speed)
    roles = ["Shafting", *["mitre boxes"] * (system.jacks > 1), *["couplings"] * (pair is None)]
    sheet.buy(listed(roles), BY_RATING, joined(duty, say("peak {}", peak) if peak.value else ""), None)


def explain(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    work = sheet.working
    work.section("As the catalogue prints it", *f.PRINTED_TORQUES)
    pairs = zip(f.PRINTED_TORQUES, f.CORRECTED_TORQUES, strict=True)
    rows = tuple(((ours.label,), (work.amount(printed),), (work.amount(ours),)) for printed, ours in pairs)
    sheet.tables.append(Table("Printed and corrected torques", ("Torque", "As printed", "Used for sizing"), rows))
    sheet.note(
        "note",
        "The catalogue's steps 14 and 16 seem to swap the two efficiencies, which understates the starting torque "
        "when the shafting loses more than the reducer. This sheet takes the lower efficiency in both steps, "
        "so it never sizes below the printed result.",
    )
    for term, typed in (
        (f.LOAD_SHARING, system.load_sharing),
        (f.ARRANGEMENT_EFFICIENCY, system.arrangement_efficiency),
    ):
        if typed is None:
            sheet.note("assumption", say("The {} is taken as {}.", term.label.lower(), work.amount(term)))
    if system.load_direction == "compression":
        yields = amount(system.screw_yield, STRENGTH)
        sheet.note_if_blank("screw_yield", say("The screw is taken to be of steel that yields at {}.", yields))
    if system.static_load:
        sheet.note("note", "The headroom scales the static load with the running load.")
    if jack.columns:
        _explain_columns(sheet, jack)
    elif jack.full_load_torque:
        sheet.note("assumption", "The maker gives one full-load torque. It is taken to hold at every input speed.")


def _explain_columns(sheet: SheetBuilder, jack: Jack) -> None:
    work = sheet.working
    speed, last = work[f.INPUT_SPEED], jack.columns[-1][0]
    torque = work.get(f.GROSS_TORQUE if jack.includes_no_load else f.RUNNING_TORQUE)
    if torque and not not_above(speed, last):
        speeds = amount(last, SHAFT_SPEED), amount(top_speed(jack), SHAFT_SPEED)
        sheet.note("assumption", say("The column for {} is used up to {}. That is our rule, not the maker's.", *speeds))
    ends = [column[0] for column in jack.columns[1:]] + [max(top_speed(jack) or last, last)]
    steps = [(edge, column[1]) for column, end in zip(jack.columns, ends, strict=True) for edge in (column[0], end)]
    lines = (Line(jack.record.label, tuple(steps)), Line("Working point", points([(speed, torque)]), "demand", "dots"))
    axes = Axis("Torque at capacity", TORQUE.key), Axis("Input speed", SHAFT_SPEED.key)
    sheet.charts.append(Chart("Running torque against input speed", *axes, lines))
