"""The candidates near a drive's pick: motors, reducers of its series, and the best of every other series."""

import math

from msgspec.structs import replace

from calculators.core.checks import Check
from calculators.core.roles import Role
from calculators.core.rows import RowT
from calculators.core.selection import Trial, candidate_of
from calculators.core.selection import around as around  # released from here
from calculators.core.sheet import Candidate, CandidateList
from calculators.drive_train import rating, reducer
from calculators.drive_train.checklist import belongs_to
from calculators.drive_train.energy import YEARLY_ENERGY
from calculators.drive_train.pair import Pair, Screening
from calculators.drive_train.rows import Gear
from calculators.drive_train.search import Search
from calculators.motors import checklist as any_motor
from calculators.motors.rows import Motor
from calculators.motors.selection import pin_of


def _candidate(result: Screening | Pair, row: RowT, pin: dict[str, str], part: Role) -> Candidate:
    """Return a line of a list. Any failure explains it; a pass is explained by the checks of its own `part`."""

    def counts(check: Check) -> bool:
        return check.status == "fail" or (belongs_to(check, part) and not reducer.SPEED_CHECK.made(check))

    work = result.work
    found = candidate_of(Trial(row, list(filter(counts, result.checks)), work), pin)
    figures = {term.name: work.amount(term) for term in (reducer.OUTPUT_SPEED, YEARLY_ENERGY) if work.get(term)}
    return replace(found, figures=figures)


def motors_near(search: Search, shown: Pair, is_chosen: bool) -> CandidateList:
    series = search.series
    near = series[around(series, next(index for index, motor in enumerate(series) if motor is shown.motor))]
    listed = tuple(
        _candidate(search.most_known_of(motor, shown.gearbox), motor, pin_of(motor), any_motor.ROLE) for motor in near
    )
    title = f"Motors, with reducer {shown.row.record.label}" if shown.row else "Motors"
    place = next(index for index, motor in enumerate(near) if motor is shown.motor)
    return CandidateList("motor", title, listed, place, is_chosen, ("motor",) if search.options.motor else ())


def reducers_near(search: Search, shown: Pair, is_chosen: bool) -> CandidateList:
    """List each size at its ratio of the nearest speed. With no pick, the sizes about the torque, of any series."""
    rater, motor, pick = search.requirements.rater, shown.motor, shown.gear
    exact = motor.rated_speed / search.demand.speed

    def miss(gear: Gear) -> float:
        return -1 if gear is pick else abs(math.log(gear.ratio / exact))

    gearing, reach = rater.gearing, 1 / (1 - search.options.speed_tolerance)
    near_speed = gearing.between(exact / reach, exact * reach)
    if pick:
        gears = [pick, *(gear for gear in near_speed if gear.series_name == pick.series_name)]
    else:
        gears = list(filter(rater.admits, near_speed)) or sorted(filter(rater.admits, gearing.gears), key=miss)[:5]
    nearest = {(gear.series_name, gear.size): gear for gear in sorted(gears, key=miss, reverse=True)}
    sizes = sorted(nearest.values(), key=lambda gear: gear.bulk)
    middle = sizes.index(pick) if pick else sum(gear.bulk < search.demand.torque for gear in sizes)
    near = sizes[around(sizes, middle)]
    listed = tuple(_reducer(search, motor, gear) for gear in near)
    pinned_by = ("reducer", "reducer_ratio") if search.options.reducer else ()
    title = f"Reducers, with motor {motor.record.label}"
    return CandidateList(
        "reducer", title, listed, near.index(pick) if pick else None, is_chosen and bool(pick), pinned_by
    )


def other_series(search: Search, pick: Pair) -> CandidateList:
    names = dict.fromkeys(gear.series_name for gear in search.gears_near_speed(pick.motor))
    others = (name for name in names if pick.gear is None or name != pick.gear.series_name)
    listed = []
    for name in others:
        if (pair := search.best_of_series(name, pick.motor)) and pair.gear:
            candidate = _reducer(search, pair.motor, pair.gear)
            listed.append(replace(candidate, series=f"{name}, with {pair.motor.record.label}"))
    return CandidateList("alternative", "The best of other series", tuple(listed), None, False)


def _reducer(search: Search, motor: Motor, gear: Gear) -> Candidate:
    return _candidate(search.most_known_of(motor, gear), gear.row_for(motor.rated_speed), gear.pin, rating.ROLE)
