"""Shaft couplings after the reducer."""

from collections.abc import Sequence
from functools import partial
from typing import Protocol

from calculators.core.builder import BY_RATING, SheetBuilder
from calculators.core.checklist import Checklist, none_checked
from calculators.core.checks import Bounds
from calculators.core.inputs import Choice as ChoiceInput
from calculators.core.kinds import LENGTH, SHAFT_SPEED, TORQUE
from calculators.core.quotes import Quote
from calculators.core.rows import in_series, labels_of, series_of
from calculators.core.selection import Trial, choose, pin_among, smallest_first
from calculators.core.text import amount, if_known, say
from calculators.core.working import Working
from calculators.drive_train import formulas as f
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import greatest_torque, shaft_duty
from calculators.drive_train.rows import ShaftCoupling

PART = "Shaft couplings"
INPUTS = (
    ChoiceInput(
        "coupling_series", "Coupling series", when_blank="any", listed=lambda catalogue: series_of(catalogue.couplings)
    ),
    ChoiceInput("coupling", "Coupling", when_blank="any", listed=lambda catalogue: labels_of(catalogue.couplings)),
)
_quote = partial(Quote, table="shaft-couplings", named_by=("coupling_series", "coupling"))
QUOTES = (
    _quote(
        "coupling_torque_limit",
        "Coupling's rated torque",
        column="rated_torque",
        kind=TORQUE,
        usual=("2 N·m", "300 kN·m"),
    ),
    _quote(
        "coupling_speed_limit",
        "Coupling's top speed",
        column="max_speed",
        kind=SHAFT_SPEED,
        usual=("100 rpm", "20000 rpm"),
    ),
)
CHECKLIST = Checklist()
CARRIES = CHECKLIST.item(
    "Coupling torque", TORQUE, "Use a larger coupling.", asks=(QUOTES[0].name,), part=PART, is_main=True
)
SPEED = CHECKLIST.item("Coupling speed", SHAFT_SPEED, "Use another series.", asks=(QUOTES[1].name,), part=PART)


class WantsCoupling(Protocol):
    @property
    def coupling_series(self) -> str | None: ...

    @property
    def coupling(self) -> str | None: ...


def try_coupling(pair: Pair, coupling: ShaftCoupling) -> Trial[ShaftCoupling]:
    factor = pair.task.rater.service_factor(coupling.service_chart, pair.task.load_class)
    work = Working(
        {term.symbol: pair.work[term] for term in (f.LOAD_TORQUE, f.BREAKAWAY, f.HOLDING_TORQUE)}
        | {"f_B": pair.task.options.brake_factor}
    )
    work.part(PART)
    work.section(f"Coupling {coupling.record.label}")
    work.take(f.COUPLING_FACTOR, factor.value, factor.remark)
    work.take(f.GREATEST_TORQUE, greatest_torque(pair).value or work[f.BREAKAWAY])
    work.compute(f.COUPLING_TORQUE)
    torque = work[f.COUPLING_TORQUE]
    if factor.is_within and pair.task.demand.breakaway is not None:
        carries = CARRIES.at_most(torque, coupling.rated_torque)
    else:
        missing = (
            "The machine's breakaway torque is unknown." if factor.is_within else "The duty is past the maker's chart."
        )
        carries = CARRIES.at_most(Bounds(low=torque), coupling.rated_torque, missing=missing)
    return Trial(coupling, [carries, SPEED.at_most(pair.work[f.OUTPUT_SPEED], coupling.max_speed)], work)


def add_coupling(
    sheet: SheetBuilder, pair: Pair, wanted: WantsCoupling, couplings: Sequence[ShaftCoupling]
) -> ShaftCoupling | None:
    """The smallest that passes, which is returned. With none, and none named, the sheet specifies one."""
    rows = sorted(in_series(couplings, wanted.coupling_series), key=lambda row: smallest_first(row.rated_torque))
    pin = pin_among(rows, lambda row: {"coupling": row.record.label}, "coupling_series")
    trials = [try_coupling(pair, row) for row in pair.task.options.quotes.fill_all(rows, pin)]
    choice = choose("coupling", PART, trials, pin, {"coupling": wanted.coupling})
    if choice.pick is None and not wanted.coupling:
        duty = pair.work.amount(f.LOAD_TORQUE), pair.work.amount(f.BREAKAWAY), pair.work.amount(f.OUTPUT_SPEED)
        sheet.checks += none_checked("No catalogued coupling passes.", *CHECKLIST)
        sheet.buy(PART, BY_RATING, shaft_duty(*duty), None)
        return None
    sheet.annex(choice)
    if choice.shown is None:
        return None
    row = choice.shown.row
    sheet.use(pair.task.rater.service_factor(row.service_chart, pair.task.load_class).row)
    if choice.pick:
        sheet.selection["coupling"] = row.record.label
        rating = if_known(say(": rated {}", amount(row.rated_torque, TORQUE)))
        bore = if_known(say(", largest bore {}", amount(row.max_bore, LENGTH)))
        sheet.buy(PART, row, say("{}{}{}", row.record.series, rating, bore), None)
    return row
