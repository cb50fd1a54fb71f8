"""What a variator's sheet says of its assumptions, its speeds and its quotes."""

from calculators.core.builder import SheetBuilder
from calculators.core.checks import not_above
from calculators.core.kinds import FREQUENCY, POWER, SHAFT_SPEED, SHARE
from calculators.core.text import amount, say
from calculators.variator import checklist, formulas, ratings
from calculators.variator.fitting import Fitting
from calculators.variator.form import Duty
from calculators.variator.rows import Reducer

CYCLOIDAL_EFFICIENCY = 0.92  # assumed for one stage, as in the maker's own reducers


def add_notes(sheet: SheetBuilder, duty: Duty, shown: Fitting) -> None:
    _note_assumptions(sheet, duty, shown)
    _note_speeds(sheet, duty, shown)
    _note_quotes(sheet, duty, shown)
    if duty.reducer_ratio and shown.gearbox is None:
        text = say("The bare unit covers the range, so the reducer ratio entered is not used.")
        sheet.note("warning", text, name="unused_ratio")
    if duty.torque_at_min_speed:
        sheet.note("note", "The headroom scales both torques alike.", name="headroom_scales")


def _note_assumptions(sheet: SheetBuilder, duty: Duty, shown: Fitting) -> None:
    if shown.band and shown.band.record.series != shown.unit.record.series:
        series = shown.unit.record.series, shown.band.record.series
        text = say("{} has no service factors in the catalogue, so those of {} are used.", *series)
        sheet.note("assumption", text, name="borrowed_factors")
    if isinstance(shown.gearbox, Reducer) and duty.reducer_efficiency is None:
        text = say("The maker's procedure ignores reducer loss. Enter an efficiency to count it.")
        sheet.note("assumption", text, name="lossless_reducer")
        _limit_the_loss(sheet, shown)
    elif isinstance(shown.gearbox, float) and duty.reducer_efficiency is None:
        text = say("The reducer's efficiency is taken as {}.", shown.work.amount(formulas.EFFICIENCY))
        sheet.note("assumption", text, name="reducer_efficiency")
    if ratings.has_assumed_efficiency(shown.work):
        figures = amount(shown.unit.input_power, POWER), amount(ratings.LEAST_EFFICIENCY, SHARE)
        text = say("The catalogue's {} at top speed is the input power. Assumed: at least {} is delivered.", *figures)
        sheet.note("assumption", text, name="variator_efficiency")


def _limit_the_loss(sheet: SheetBuilder, shown: Fitting) -> None:
    """Ask for the efficiency where a reducer's usual loss would overload the variator."""
    of_power = checklist.LOW_POWER, checklist.TOP_POWER, checklist.TOP_RATING
    passing = (check for check in shown.checks if check.status == "pass" and any(item.made(check) for item in of_power))
    least = max((check.utilisation or 0 for check in passing), default=0)
    if sheet.passes and least > CYCLOIDAL_EFFICIENCY:
        sheet.limit_blank(
            "reducer_efficiency", "The variator carries the load only at {} or more.", amount(least, SHARE)
        )


def _note_speeds(sheet: SheetBuilder, duty: Duty, shown: Fitting) -> None:
    if shown.unit.frequency:
        text = say("The unit's speeds are for a supply of {}.", amount(shown.unit.frequency, FREQUENCY))
        sheet.note("assumption", text, name="supply")
    else:
        text = say("The catalogue does not say whether these speeds hold at 50 Hz or at 60 Hz. Ask the maker.")
        sheet.note("warning", text, name="unknown_supply")
    if shown.passes and not shown.covers_the_range:
        actual = map(shown.work.amount, (formulas.OUTPUT_LOW_SPEED, formulas.OUTPUT_TOP_SPEED))
        required = amount(duty.min_speed, SHAFT_SPEED), amount(duty.max_speed, SHAFT_SPEED)
        sentence = "The actual range is {} to {}. It falls short of the required {} to {}, within the tolerance of {}."
        text = say(sentence, *actual, *required, amount(duty.speed_tolerance, SHARE))
        sheet.note("warning", text, name="actual_speed_range")


def _note_quotes(sheet: SheetBuilder, duty: Duty, shown: Fitting) -> None:
    input_power = shown.unit.input_power
    for quote in (checklist.QUOTED_LOW_RATING, checklist.QUOTED_TOP_RATING):
        if not_above(input_power, duty.quotes.given.get(quote, 0)):
            why = "It must be an output power, which is less than the unit's input of {}."
            sheet.doubt(quote.name, say(why, amount(input_power, POWER)))
    if not isinstance(shown.gearbox, Reducer):
        sheet.cannot_use(checklist.QUOTED_REDUCER_TORQUE, "This sheet has no reducer from the variator's maker.")
    if not_above(shown.unit.max_speed, shown.work[formulas.LOW_WORKING_SPEED]):
        sheet.cannot_use(checklist.QUOTED_LOW_RATING, "The variator runs only at its top speed.")
