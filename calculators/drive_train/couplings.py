"""Shaft couplings after the reducer, for a calculator that asks for them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Protocol

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.checklist import Checklist, none_checked
from calculators.core.checks import NO_RATING, Bounds, Figure
from calculators.core.formula import FormulaBook
from calculators.core.inputs import Choice as ChoiceInput
from calculators.core.kinds import LENGTH, NUMBER, SHAFT_SPEED, TORQUE
from calculators.core.roles import Role
from calculators.core.rows import in_series, labels_of, series_of
from calculators.core.selection import Trial, choose, keep, pin_among, smallest_first
from calculators.core.text import amount, if_known, say
from calculators.core.working import Working
from calculators.drive_train import book
from calculators.drive_train.book import BRAKE_FACTOR, BREAKAWAY, HOLDING_TORQUE, LOAD_TORQUE
from calculators.drive_train.demand import Demand
from calculators.drive_train.options import DriveOptions
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import output_shaft_duty, peak_of
from calculators.drive_train.reducer import OUTPUT_SPEED
from calculators.drive_train.rows import ShaftCoupling

INPUTS = (
    ChoiceInput(
        "coupling_series", "Coupling series", when_blank="any", listed=lambda catalogue: series_of(catalogue.couplings)
    ),
    ChoiceInput("coupling", "Coupling", when_blank="any", listed=lambda catalogue: labels_of(catalogue.couplings)),
)

BOOK = FormulaBook(book.BOOK.source, book.BOOK.kinds)
GREATEST_TORQUE = BOOK.term("T_g", "Greatest torque, starting or braking", TORQUE)
COUPLING_FACTOR = BOOK.term("f_c", "Coupling's service factor", NUMBER, name="coupling_service_factor")
COUPLING_TORQUE = BOOK.formula(
    "coupling_design_torque",
    "Coupling's design torque",
    "T_cd = max(f_c * T_out, T_bk, f_B * T_h, T_g / 2)",
    TORQUE,
    source="Renold's selection of couplings; the held load and half the peak are ours",
)

ROLE = Role("Shaft couplings")
CHECKLIST = Checklist()
CARRIES = CHECKLIST.item("Coupling torque", TORQUE, "Use a larger coupling.", part=ROLE, is_main=True)
SPEED = CHECKLIST.item("Coupling speed", SHAFT_SPEED, "Use another series.", part=ROLE)
FOUND = CHECKLIST.occasional_item("Shaft couplings")

_quote = partial(CHECKLIST.quote, part=ROLE, table="shaft-couplings", named_by=("coupling_series", "coupling"))
_quote(
    "coupling_torque_limit",
    "Coupling's rated torque",
    feeds=(CARRIES,),
    column="rated_torque",
    kind=TORQUE,
    usual=("2 N·m", "300 kN·m"),
)
_quote(
    "coupling_speed_limit",
    "Coupling's top speed",
    feeds=(SPEED,),
    column="max_speed",
    kind=SHAFT_SPEED,
    usual=("100 rpm", "20000 rpm"),
)
QUOTES = CHECKLIST.quotes


class WantsCoupling(Protocol):
    @property
    def coupling_series(self) -> str | None: ...

    @property
    def coupling(self) -> str | None: ...


def try_coupling(pair: Pair, coupling: ShaftCoupling) -> Trial[ShaftCoupling]:
    factor = pair.requirements.rater.service_factor(coupling.service_chart, pair.requirements.load_class)
    work = Working({each.symbol: pair.work[each] for each in (LOAD_TORQUE, BREAKAWAY, HOLDING_TORQUE, BRAKE_FACTOR)})
    work.part(ROLE)
    work.section(f"Coupling {coupling.record.label}")
    work.take(COUPLING_FACTOR, factor.value, factor.remark)
    least_peak, most_peak = peak_of(pair)
    work.take(GREATEST_TORQUE, least_peak, "" if least_peak == most_peak else "Unknown, and at least this")
    work.compute(COUPLING_TORQUE)
    least = work[COUPLING_TORQUE]
    torque: Figure
    if not factor.is_within:
        torque, missing = Bounds(low=least), "The duty is past the maker's chart."
    elif pair.demand.breakaway is None:
        torque, missing = Bounds(low=least), "The machine's breakaway torque is unknown."
    elif least_peak == most_peak:
        torque, missing = least, NO_RATING
    else:
        most = most_peak and work.curve_of(COUPLING_TORQUE, GREATEST_TORQUE)(most_peak)
        torque, missing = Bounds(least, most), pair.motor.what_is_lacking if coupling.rated_torque else NO_RATING
    carries = CARRIES.at_most(torque, coupling.rated_torque, missing=missing)
    return Trial(coupling, [carries, SPEED.at_most(pair.work[OUTPUT_SPEED], coupling.max_speed)], work)


def add_coupling(
    sheet: SheetBuilder,
    pair: Pair,
    wanted: WantsCoupling,
    couplings: Sequence[ShaftCoupling],
    held: ShaftCoupling | None = None,
) -> ShaftCoupling | None:
    """Add and return the smallest that passes, or the one `held`. With none, and none named, specify one."""
    if held:
        choice = keep(try_coupling(pair, held))
    else:
        rows, pin = _offered(couplings, wanted)
        trials = [try_coupling(pair, row) for row in pair.options.quotes.fill_all(rows, pin)]
        choice = choose("coupling", "Shaft couplings", trials, pin, {"coupling": wanted.coupling})
    if choice.pick is None and not wanted.coupling:
        sheet.checks += none_checked("No catalogued coupling passes.", *CHECKLIST)
        sheet.buy(ROLE, ORDER_TO_SPECIFICATION, output_shaft_duty(pair), None)
        return None
    sheet.append_choice(choice, FOUND)
    if choice.shown is None:
        return None
    row = choice.shown.row
    sheet.use(pair.requirements.rater.service_factor(row.service_chart, pair.requirements.load_class).row)
    if choice.pick:
        sheet.selection["coupling"] = row.record.label
        rating = if_known(say(": rated {}", amount(row.rated_torque, TORQUE)))
        bore = if_known(say(", largest bore {}", amount(row.max_bore, LENGTH)))
        sheet.buy(ROLE, row, say("{}{}{}", row.record.series, rating, bore), None)
    return row


def check_without_a_motor(
    sheet: SheetBuilder,
    options: DriveOptions,
    demand: Demand,
    wanted: WantsCoupling,
    couplings: Sequence[ShaftCoupling],
) -> None:
    """Leave the coupling's checks open, unless one is named that the machine alone overloads."""
    missing = "They follow from the motor."
    rows, pin = _offered(couplings, wanted)
    named = [row for row in options.quotes.fill_all(rows, pin) if row.record.label == wanted.coupling]
    if not named:
        sheet.checks += none_checked(missing, *CHECKLIST)
        return
    row = named[-1]  # the strongest, where two series share a size's name
    torque = max(demand.torque, demand.breakaway or 0, options.brake_factor * demand.holding)
    sheet.use(row)
    sheet.checks += [
        CARRIES.at_most(Bounds(low=torque), row.rated_torque, missing=missing),
        SPEED.at_most(Bounds(low=demand.speed), row.max_speed, missing=missing),
    ]


def _offered(
    couplings: Sequence[ShaftCoupling], wanted: WantsCoupling
) -> tuple[list[ShaftCoupling], Callable[[ShaftCoupling], dict[str, str]]]:
    """Return the rows of the wanted series, smallest first, and the function that pins one."""
    rows = sorted(in_series(couplings, wanted.coupling_series), key=lambda row: smallest_first(row.rated_torque))
    return rows, pin_among(rows, lambda row: {"coupling": row.record.label}, "coupling_series")
