"""The load cycle: its heating integral, and its summary for the sheet."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calculators.core.charts import Point, thinned
from calculators.core.kinds import TIME, TORQUE
from calculators.core.sheet import Table
from calculators.core.text import Text, amount

MOST_LISTED = 30
SUMMARY_ROWS = 20
MOST_PLOTTED = 400


class Segment(NamedTuple):
    duration: float
    start: float
    end: float


def time_at_peak(segment: Segment, peak: float, exponent: float) -> float:
    """∫ |T / peak|^m dt over a linear ramp, exactly, through zero too. Dividing by the peak keeps powers in range."""
    if peak == 0:
        return 0.0
    start, end = segment.start / peak, segment.end / peak
    if abs(end - start) <= 1e-6 * abs(start):  # level, or so nearly that the difference below would lose its digits
        return segment.duration * math.pow(abs(start + end) / 2, exponent)

    def antiderivative(torque: float) -> float:
        return math.copysign(math.pow(abs(torque), exponent + 1), torque) / (exponent + 1)

    return segment.duration * ((antiderivative(end) - antiderivative(start)) / (end - start))


class Cycle:
    def __init__(self, rows: Sequence[Mapping[str, float]], exponent: float) -> None:
        self.segments = [
            Segment(row["duration"], row["torque"], row["torque"] if row["end_torque"] is None else row["end_torque"])
            for row in rows
        ]
        self.duration = math.fsum(segment.duration for segment in self.segments)
        self.peak = max(max(abs(segment.start), abs(segment.end)) for segment in self.segments)
        self._times_at_peak = [time_at_peak(segment, self.peak, exponent) for segment in self.segments]
        self.time_at_peak = math.fsum(self._times_at_peak)
        self.rms_time_at_peak = math.fsum(time_at_peak(segment, self.peak, 2) for segment in self.segments)

    def outline(self) -> tuple[Point, ...]:
        corners, clock = [], 0.0
        for segment in self.segments:
            corners += [(clock, segment.start), (clock + segment.duration, segment.end)]
            clock += segment.duration
        return thinned(corners, MOST_PLOTTED)

    def table(self) -> Table:
        count = len(self.segments)
        block = 1 if count <= MOST_LISTED else math.ceil(count / SUMMARY_ROWS)
        rows: list[tuple[Text, ...]] = []
        for first in range(0, count, block):
            last = min(first + block, count)
            torques = [torque for segment in self.segments[first:last] for torque in (segment.start, segment.end)]
            rows.append(
                (
                    (f"{first + 1} to {last}" if last > first + 1 else str(last),),
                    (amount(sum(segment.duration for segment in self.segments[first:last]), TIME),),
                    *(
                        (amount(torque, TORQUE),)
                        for torque in (torques if block == 1 else (min(torques), max(torques)))
                    ),
                    (amount(sum(self._times_at_peak[first:last]), TIME),),
                )
            )
        ends = ("Torque at start", "Torque at end") if block == 1 else ("Lowest torque", "Highest torque")
        title = "The cycle" if block == 1 else f"The cycle: {count} segments in {len(rows)} blocks"
        return Table(title, ("Segment", "Duration", *ends, "As time at peak"), tuple(rows))
