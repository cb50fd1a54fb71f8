"""Sizes a rigid-chain lift, and chooses a model where any are rated. See docs/methods/chain-lift.md."""

from dataclasses import replace
from typing import NamedTuple

from calculators.chain_lift import checklist, formulas, strand_mass
from calculators.chain_lift.drive import checks_without_a_motor, choose_drive, demand_of, driven_checks, with_its_duty
from calculators.chain_lift.form import Lift
from calculators.chain_lift.rows import Catalogue, Family, Model
from calculators.chain_lift.strand import duty_of, pin_of, solve
from calculators.core.builder import SheetBuilder
from calculators.core.charts import Axis, Bar, Chart
from calculators.core.checks import none_failed, not_above, worst_of
from calculators.core.form import InputError
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import FORCE, LENGTH, LINEAR_SPEED, MASS, MASS_PER_LENGTH
from calculators.core.rows import in_series
from calculators.core.selection import CandidateSelector, Trial, smallest_first
from calculators.core.text import amount, joined, say
from calculators.core.working import Working
from calculators.drive_train import reducer
from calculators.drive_train.charts import torque_chart
from calculators.drive_train.method import Drive
from calculators.drive_train.pair import HOUR, Pair
from calculators.drive_train.rating import efficiency_of

LEAST_HEAVY_CYCLES = 20
PITCH_MATCH = 0.01  # so that 2.36 in is the 60 mm chain
PITCH_SLIP = 0.05  # a pitch this near to a model's is more likely that model, mistyped


class Held(NamedTuple):
    """The parts on a sheet. A chain may have no catalogued model, and one that fails has no drive."""

    model: Model | None
    drive: Drive | None
    strand_density: float
    chooses_the_drive: bool = False  # only the chain is held, and a drive is chosen for each load


def size(lift: Lift, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    _refuse_impossible_cycles(lift)
    lift = with_its_duty(lift)
    if held:
        return _keep(replace(lift, strand_density=held.strand_density), catalogue, held)
    sheet, parts = _choose(lift, catalogue)
    strand_mass.doubt_leaving_it_out(sheet, lift, parts.model)
    if not strand_mass.counts_strands(lift) or lift.strand_mass:
        return sheet

    def passes_at(density: float) -> bool:
        return _choose(replace(lift, strand_density=density), catalogue)[0].passes

    if not sheet.passes:  # a mass that is only assumed must not fail a part
        sheet, parts = _choose(replace(lift, strand_density=strand_mass.greatest_density(passes_at)), catalogue)
    if sheet.passes and strand_mass.is_assumed(lift, parts.model):
        # The orders for chain and brake are written for the mass on the sheet, so they hold no further.
        limit = amount(sheet.working[formulas.STRAND_MASS], MASS_PER_LENGTH, limit=True)
        sheet.limit_blank("strand_mass", "The lift is sized for strands of up to {}.", limit)
    return sheet


def _choose(lift: Lift, catalogue: Catalogue) -> tuple[SheetBuilder, Held]:
    """Choose the chain and its drive. Return the sheet, and the parts that it shows."""
    family = in_series(catalogue.families, lift.family)[0]
    if models := _models_of_the_pitch(lift, catalogue):
        sheet, parts = _choose_model(lift, family, models, catalogue)
    else:
        sheet, parts = _size_by_pitch(lift, family, catalogue)
    sheet.use(family)
    duty = _duty(sheet, lift)
    pair = _add_drive(sheet, lift, parts.model, parts.drive) if parts.drive else None
    if parts.drive:
        _describe_driven(sheet, lift, parts.model, pair, duty)
    sheet.selection["duty"] = duty
    sheet.charts.append(_chart(lift, sheet.working))
    if pair:
        sheet.charts.append(torque_chart(pair))
    if lift.columns > 1 and lift.load_sharing == 1:
        sheet.note("assumption", "The columns share the load equally, which is SERAPID's rule.", name="equal_sharing")
    # A lighter load would reach the drive that this sheet never came to, and the start or a named part may fail there.
    in_full = None if pair or sheet.passes else parts._replace(drive=None, chooses_the_drive=True)
    sheet.load = VariedLoad("load", "payload", lift.load, MASS, parts, held_in_full=in_full)
    return sheet, parts


def _keep(lift: Lift, catalogue: Catalogue, held: Held) -> SheetBuilder:
    """Put the held chain and its drive under this load."""
    work, checks = solve(lift, in_series(catalogue.families, lift.family)[0], held.model)
    sheet, drive = SheetBuilder(work, checks=checks), held.drive
    if held.chooses_the_drive and sheet.passes and work.get(formulas.DRIVE_MOMENT):
        try:
            drive = choose_drive(lift, held.model, work, catalogue)
        except InputError as refusal:
            sheet.checks.append(reducer.FOUND.failed(str(refusal)))
    if drive:
        _add_drive(sheet, lift, held.model, drive.under(demand_of(lift, held.model, work)))
    return sheet


def _add_drive(sheet: SheetBuilder, lift: Lift, model: Model | None, drive: Drive) -> Pair | None:
    if pair := drive.add_or_specify(sheet):
        return pair
    sheet.checks = worst_of(sheet.checks + checks_without_a_motor(lift, model, sheet.working))
    return None


def _choose_model(lift: Lift, family: Family, models: list[Model], catalogue: Catalogue) -> tuple[SheetBuilder, Held]:
    """Choose the first of `models` that passes with its own drive."""
    drives: dict[tuple[str, ...], Drive] = {}

    def with_drive(trial: Trial[Model]) -> Trial[Model]:
        drive = drives[trial.row.record.key] = choose_drive(lift, trial.row, trial.working, catalogue)
        return Trial(trial.row, drive.rechecked(trial.checks), trial.working)

    trials = [_try_model(lift, family, model) for model in models]
    choice = CandidateSelector("model", "Models", trials, pin_of, {"model": lift.model}).confirming(with_drive).decide()
    model = choice.shown.row if choice.shown else None
    work, checks = (choice.shown.working, []) if choice.shown else solve(lift, family, None)
    sheet = SheetBuilder(work, checks=checks)
    sheet.apply_choice(choice, checklist.MODEL_FOUND)
    return sheet, Held(model, drives.get(model.record.key) if model else None, lift.strand_density)


def _size_by_pitch(lift: Lift, family: Family, catalogue: Catalogue) -> tuple[SheetBuilder, Held]:
    """Check a chain of which no model is catalogued, and choose its drive."""
    if lift.pitch is None:
        raise InputError({"pitch": ["The catalogue has no rated model of this family. Enter the pitch."]})
    work, checks = solve(lift, family, None)
    sheet = SheetBuilder(work, checks=checks)
    models = in_series(catalogue.models, lift.family)
    if near := [model for model in models if abs(lift.pitch / model.pitch - 1) < PITCH_SLIP]:
        sheet.doubt("pitch", say("{} has a pitch of {}.", near[0].record.label, amount(near[0].pitch, LENGTH)))
    drive = choose_drive(lift, None, work, catalogue) if none_failed(checks) else None
    return sheet, Held(None, drive, lift.strand_density)


def _refuse_impossible_cycles(lift: Lift) -> None:
    most = HOUR * lift.speed / (2 * lift.stroke)
    if not not_above(lift.cycles_per_hour, most):
        most *= 1 + 1e-9
        allowed = f"{int(most)} at most" if most >= 1 else "less than one"
        raise InputError({"cycles_per_hour": [f"Up and down at this stroke and speed, an hour holds {allowed}."]})


def _models_of_the_pitch(lift: Lift, catalogue: Catalogue) -> list[Model]:
    """Return the family's models of the pitch given, or of any if it is blank, the weakest first."""
    models = in_series(catalogue.models, lift.family)
    if lift.pitch is not None:
        models = [model for model in models if not_above(abs(lift.pitch / model.pitch - 1), PITCH_MATCH)]
    if lift.model and lift.model not in [model.record.label for model in models]:
        raise InputError({"model": ["This model is of another family or pitch."]})
    return sorted(models, key=lambda model: (smallest_first(model.capacity), model.pitch))


def _try_model(lift: Lift, family: Family, model: Model) -> Trial[Model]:
    work, checks = solve(lift, family, model)
    return Trial(model, checks, work)


def _describe_driven(sheet: SheetBuilder, lift: Lift, model: Model | None, pair: Pair | None, duty: str) -> None:
    if pair:
        driven_checks(lift, model, sheet.working, pair.work)
    else:
        sheet.working.section("Motor power")
        sheet.working.take(formulas.REDUCER_EFFICIENCY, *efficiency_of(None, lift))
        sheet.working.compute(formulas.MOTOR_POWER)
    if none_failed(sheet.checks):
        _buy_chain(sheet, lift, model, duty)
        sheet.parts.insert(0, sheet.parts.pop())


def _duty(sheet: SheetBuilder, lift: Lift) -> str:
    duty = duty_of(lift)
    sheet.working.section("Duty")
    cycles = "up to" if duty == "standard" else "over"
    sheet.working.answer("Duty class", f"{duty.capitalize()}: {cycles} 10 cycles an hour")
    if duty == "heavy" and not not_above(LEAST_HEAVY_CYCLES, lift.cycles_per_hour):
        why = "The maker gives no class between 10 and 20 cycles an hour. Heavy duty is the safe side."
        sheet.note("assumption", why, name="between_classes")
    return duty


def _buy_chain(sheet: SheetBuilder, lift: Lift, model: Model | None, duty: str) -> None:
    work = sheet.working
    name = model.record.full_name if model else lift.family
    sheet.selection["model"] = model.record.label if model else None
    sheet.headline = f"{lift.columns:g} × {name}, {duty} duty"
    chain = say("{} pitch, {} links, {} duty", work.amount(formulas.PITCH), work.amount(formulas.LINKS), duty)
    forces = formulas.WORST_COLUMN, formulas.STARTING_FORCE, formulas.BRAKING_FORCE
    force = max(work.get(term) or 0 for term in forces)
    speed = max(lift.speed, work.get(formulas.REAL_LIFTING_SPEED) or 0)
    demands = amount(force, FORCE), amount(lift.blind_stroke + lift.stroke, LENGTH), amount(speed, LINEAR_SPEED)
    is_known = all(work.get(term) is not None for term in forces)
    lacking = "" if is_known else "the force of a start or stop is still to be worked out from the motor's data"
    order = joined(say("{}, for {} over {} at {}", chain, *demands), lacking)
    sheet.buy(checklist.COLUMN, model or name, order, int(lift.columns))


def _chart(lift: Lift, work: Working) -> Chart:
    shares = formulas.WEIGHT_FORCE, formulas.FRICTION_FORCE, formulas.ACCELERATION_FORCE
    bars = [Bar(term.label, work.amount(term).value) for term in shares]
    bars += [Bar("External", lift.external_force), Bar("Total", work.amount(formulas.TOTAL_FORCE).value, "main")]
    return Chart("What the total force is made of", Axis("Force", FORCE.key), bars=tuple(bars))
