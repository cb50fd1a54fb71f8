"""The drive of a machine that makes strokes: a slower reducer keeps it running for more of the hour."""

from collections.abc import Callable
from dataclasses import replace

from calculators.core.checks import not_above
from calculators.drive_train import train
from calculators.drive_train.demand import Demand
from calculators.drive_train.method import Drive, size_drive
from calculators.drive_train.options import DriveOptions
from calculators.drive_train.pair import Pair
from calculators.drive_train.rating import Rater
from calculators.drive_train.reducer import OUTPUT_SPEED
from calculators.drive_train.rows import DriveCatalogue
from calculators.drive_train.search import open_checks

_MOST_SEARCHES = 2  # before the slowest speed that the tolerance allows is taken


def size_stroking_drive(
    options: DriveOptions, demand: Demand, catalogue: DriveCatalogue, share_at: Callable[[float], float]
) -> Drive:
    """Choose a drive for a running share that covers its actual speed. `share_at` gives that of an output speed."""
    share = share_at(demand.speed)
    for _ in range(_MOST_SEARCHES):
        drive = size_drive(replace(options, running_share=share), demand, catalogue)
        if drive.pair is None or not drive.passes:
            return drive
        actual = share_at(drive.pair.work[OUTPUT_SPEED])
        if not_above(actual, share):
            return drive
        if same_parts := _with_share(drive, drive.pair, actual):
            return same_parts
        share = actual
    slowest = demand.speed * (1 - options.speed_tolerance)
    return size_drive(replace(options, running_share=share_at(slowest)), demand, catalogue)


def _with_share(drive: Drive, pair: Pair, share: float) -> Drive | None:
    """Return the same parts at a longer running share, if they pass as well. That saves a second search."""
    options = replace(pair.options, running_share=share)
    rater = Rater(pair.requirements.rater.gearing, options)
    again = train.check_again(pair, replace(pair.requirements, options=options, rater=rater))
    return replace(drive, pair=again) if again.passes and open_checks(again) <= open_checks(pair) else None
