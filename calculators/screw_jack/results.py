"""What a jack sheet says besides its checks: the parts to buy, the printed torques, the notes and the chart."""

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.charts import Axis, Chart, Line, points
from calculators.core.checks import not_above
from calculators.core.kinds import FORCE, SHAFT_SPEED, STRENGTH, TORQUE
from calculators.core.sheet import Table
from calculators.core.text import Text, amount, if_known, joined, say
from calculators.core.working import Working
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import output_shaft_duty, shaft_duty, unknown_peak
from calculators.screw_jack import checklist, formulas
from calculators.screw_jack.form import JackSystem
from calculators.screw_jack.jack import top_speed
from calculators.screw_jack.rows import Jack

_SWAPPED_EFFICIENCIES = (
    "The catalogue's steps 14 and 16 seem to swap the two efficiencies, which understates the starting torque "
    "when the shafting loses more than the reducer. This sheet takes the lower efficiency in both steps, "
    "so it never sizes below the printed result."
)


def buy_jacks(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    sheet.selection |= {"model": jack.model, "jack_ratio": jack.ratio}
    sheet.headline = f"{system.jacks:g} × {jack.record.full_name}"
    root = if_known(say("screw root diameter at least {}", sheet.working.amount(formulas.MIN_ROOT)))
    sheet.buy(checklist.JACK, jack, joined(say("Rated {}", amount(jack.capacity, FORCE)), root), int(system.jacks))


def buy_shafting(sheet: SheetBuilder, system: JackSystem, pair: Pair | None) -> None:
    duty = output_shaft_duty(pair) if pair else _duty_without_a_motor(sheet.working)
    if system.jacks > 1:
        role = checklist.SHAFTS_AND_BOXES if pair else checklist.SHAFTS_BOXES_AND_COUPLINGS
    else:
        role = checklist.SHAFTS if pair else checklist.SHAFTS_AND_COUPLINGS
    sheet.buy(role, ORDER_TO_SPECIFICATION, duty, None)


def _duty_without_a_motor(work: Working) -> Text:
    running, starting = work.get(formulas.SYSTEM_TORQUE), work.get(formulas.STARTING_TORQUE)
    if running and starting:
        starting = max(starting, running)
    duty = shaft_duty(amount(running, TORQUE), amount(starting, TORQUE), work.amount(formulas.INPUT_SPEED))
    return joined(duty, unknown_peak(max(running or 0, starting or 0, work[formulas.HOLDING_TORQUE])))


def explain(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    work = sheet.working
    work.section("As the catalogue prints it", *formulas.PRINTED_TORQUES)
    pairs = zip(formulas.PRINTED_TORQUES, formulas.CORRECTED_TORQUES, strict=True)
    rows = tuple(((ours.label,), (work.amount(printed),), (work.amount(ours),)) for printed, ours in pairs)
    sheet.tables.append(Table("Printed and corrected torques", ("Torque", "As printed", "Used for sizing"), rows))
    sheet.note("note", _SWAPPED_EFFICIENCIES, name="swapped_efficiencies")
    for term, typed in (
        (formulas.LOAD_SHARING, system.load_sharing),
        (formulas.ARRANGEMENT_EFFICIENCY, system.arrangement_efficiency),
    ):
        if typed is None:
            taken = say("The {} is taken as {}.", term.label.lower(), work.amount(term))
            sheet.note("assumption", taken, name=term.name)
    if system.load_direction == "compression":
        yields = amount(system.screw_yield, STRENGTH)
        sheet.note_if_blank("screw_yield", say("The screw is taken to be of steel that yields at {}.", yields))
    if system.static_load:
        sheet.note("note", "The headroom scales the static load with the running load.", name="headroom_scales")
    if jack.columns:
        _explain_columns(sheet, jack)
    elif jack.full_load_torque:
        text = "The maker gives one full-load torque. It is taken to hold at every input speed."
        sheet.note("assumption", text, name="one_torque")


def _explain_columns(sheet: SheetBuilder, jack: Jack) -> None:
    work = sheet.working
    speed = work[formulas.INPUT_SPEED]
    last = jack.columns[-1][0]
    torque = work.get(formulas.GROSS_TORQUE if jack.includes_no_load else formulas.RUNNING_TORQUE)
    if torque and not not_above(speed, last):
        speeds = amount(last, SHAFT_SPEED), amount(top_speed(jack), SHAFT_SPEED)
        text = say("The column for {} is used up to {}. That is our rule, not the maker's.", *speeds)
        sheet.note("assumption", text, name="last_column")
    ends = [column[0] for column in jack.columns[1:]] + [max(top_speed(jack) or last, last)]
    steps = [(edge, column[1]) for column, end in zip(jack.columns, ends, strict=True) for edge in (column[0], end)]
    lines = (Line(jack.record.label, tuple(steps)), Line("Working point", points([(speed, torque)]), "demand", "dots"))
    axes = Axis("Torque at capacity", TORQUE.key), Axis("Input speed", SHAFT_SPEED.key)
    sheet.charts.append(Chart("Running torque against input speed", *axes, lines))
