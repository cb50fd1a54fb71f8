"""Which reducer a variator gets: none, its maker's, one from the reducer catalogue, or one to specification."""

from calculators.core.checks import not_above, same
from calculators.core.selection import Trial, around, candidate_of
from calculators.core.sheet import CandidateList
from calculators.drive_train import rating
from calculators.drive_train.rows import Gear
from calculators.variator import formulas
from calculators.variator.fitting import Bench, Fitting


def best_fitting(bench: Bench) -> Fitting:
    """Fit a reducer that covers the speed range, unless one within the tolerance leaves less open. Else specify one."""
    exact = _within(bench, 0)
    if exact and not (isinstance(exact.gearbox, Gear) and _open_checks(exact)):
        return exact
    near = _within(bench, bench.duty.speed_tolerance)
    if near and (exact is None or (near.passes and _open_checks(near) < _open_checks(exact))):
        return near
    if exact:
        return exact
    if bench.duty.reducer:
        return bench.fit(min(bench.rater.named_gears(), key=lambda gear: abs(gear.ratio - bench.ratio_to_specify)))
    return bench.fit(bench.ratio_to_specify)


def _within(bench: Bench, tolerance: float) -> Fitting | None:
    duty = bench.duty
    if duty.reducer:
        return _best_gear(bench, [gear for gear in bench.rater.named_gears() if bench.serves(gear.ratio, tolerance)])
    needs_no_reduction = bench.serves(1, tolerance) or not_above(bench.ratio_to_specify, 1)
    if bench.serves(1) or (duty.reducer_ratio is None and needs_no_reduction):
        return bench.fit(None)
    if not duty.narrows_the_catalogue and (fitting := _with_the_makers(bench, tolerance)):
        return fitting
    if duty.has_own_reducer:
        return bench.fit(bench.ratio_to_specify)
    return _best_gear(bench, _in_window(bench, tolerance))


def _with_the_makers(bench: Bench, tolerance: float) -> Fitting | None:
    """Fit the maker's largest ratio that passes, since it runs the unit fastest, where its rating is highest."""
    typed = bench.duty.reducer_ratio
    own = [row for row in bench.catalogue.reducers if row.fits(bench.unit)]
    rows = [row for row in own if (same(row.ratio, typed) if typed else bench.serves(row.ratio, tolerance))]
    if len(rows) == 1:  # of several, a quote would not say which it is for
        rows = [bench.duty.quotes.fill(rows[0], bench.pin)]
    fittings = [bench.fit(row) for row in sorted(rows, key=lambda row: row.ratio, reverse=True)]
    return min(fittings, key=lambda each: (not each.passes, _open_checks(each)), default=None)


def _in_window(bench: Bench, tolerance: float) -> list[Gear]:
    gears = bench.catalogue.gearing.between(*bench.window(tolerance))
    return [gear for gear in gears if bench.rater.admits(gear) and bench.serves(gear.ratio, tolerance)]


def _open_checks(fitting: Fitting) -> int:
    return sum(check.status == "not_checked" for check in fitting.checks)


def _best_gear(bench: Bench, gears: list[Gear]) -> Fitting | None:
    """Fit the gear with the fewest open checks, then the smallest. One that the unit cannot turn is still shown."""
    least = bench.duty.torque_at_max_speed or 0
    found = []
    for gear in sorted(gears, key=lambda gear: (gear.bulk, -gear.ratio)):
        if gear.bulk < least and not bench.duty.reducer:
            continue
        fitting = bench.fit(gear)
        own = [check for check in fitting.checks if check in rating.CHECKLIST]
        if fitting.passes and not _open_checks(fitting):
            return fitting
        if bench.duty.reducer or not any(check.status == "fail" or check.needs_pin for check in own):
            found.append(fitting)
    return min(found, key=lambda each: (not each.passes, _open_checks(each)), default=None)


def gears_near(bench: Bench, shown: Fitting, pick: Gear) -> CandidateList:
    """List the sizes of the pick's series about it, each at its largest ratio that serves."""
    tolerance = 0 if shown.covers_the_range else bench.duty.speed_tolerance
    window = bench.catalogue.gearing.between(*bench.window(tolerance))
    by_size = {gear.size: gear for gear in (*window, pick) if gear.series_name == pick.series_name}
    sizes = sorted(by_size.values(), key=lambda gear: gear.bulk)
    near = sizes[around(sizes, sizes.index(pick))]
    listed = []
    for gear in near:
        fitting = bench.fit(gear)
        own = [check for check in fitting.checks if check in rating.CHECKLIST or check.status == "fail"]
        row = gear.row_for(fitting.work[formulas.WORKING_SPEED])
        listed.append(candidate_of(Trial(row, own, fitting.work), gear.pin))
    pinned_by = ("reducer", "reducer_ratio") if bench.duty.reducer else ()
    return CandidateList("reducer", "Reducers", tuple(listed), near.index(pick), shown.passes, pinned_by)
