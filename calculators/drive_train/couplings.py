"""Shaft couplings after the reducer, for a calculator that asks for them."""

from collections.abc import Sequence
from functools import partial
from typing import Protocol

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.checklist import Checklist, none_checked
from calculators.core.checks import Bounds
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
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import shaft_duty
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
    work.take(GREATEST_TORQUE, pair.greatest_torque.value or work[BREAKAWAY])
    work.compute(COUPLING_TORQUE)
    torque = work[COUPLING_TORQUE]
    if factor.is_within and pair.demand.breakaway is not None:
        carries = CARRIES.at_most(torque, coupling.rated_torque)
    else:
        missing = (
            "The machine's breakaway torque is unknown." if factor.is_within else "The duty is past the maker's chart."
        )
        carries = CARRIES.at_most(Bounds(low=torque), coupling.rated_torque, missing=missing)
    return Trial(coupling, [carries, SPEED.at_most(pair.work[OUTPUT_SPEED], coupling.max_speed)], work)


def add_coupling(
    sheet: SheetBuilder,
    pair: Pair,
    wanted: WantsCoupling,
    couplings: Sequence[ShaftCoupling],
    held: ShaftCoupling | None = None,
) -> ShaftCoupling | None:
    """Add and return the smallest that passes, or the one `held`. With none, and none named, specify one."""
    rows = sorted(in_series(couplings, wanted.coupling_series), key=lambda row: smallest_first(row.rated_torque))
    pin = pin_among(rows, lambda row: {"coupling": row.record.label}, "coupling_series")
    if held:
        choice = keep(try_coupling(pair, held))
    else:
        trials = [try_coupling(pair, row) for row in pair.options.quotes.fill_all(rows, pin)]
        choice = choose("coupling", "Shaft couplings", trials, pin, {"coupling": wanted.coupling})
    if choice.pick is None and not wanted.coupling:
        duty = pair.work.amount(LOAD_TORQUE), pair.work.amount(BREAKAWAY), pair.work.amount(OUTPUT_SPEED)
        sheet.checks += none_checked("No catalogued coupling passes.", *CHECKLIST)
        sheet.buy(ROLE, ORDER_TO_SPECIFICATION, shaft_duty(*duty), None)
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
