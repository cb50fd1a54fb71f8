"""A what-if sweep: one input over a range, and the values at which the pick changes."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from calculators.core.charts import Axis, Chart, Level, Line, Tone, points
from calculators.core.form import InputError
from calculators.core.kinds import COUNT, SHARE
from calculators.core.sheet import Sheet
from calculators.core.units import Kind

STEPS = 40
HALVINGS = 12  # a change is placed to about a 160,000th of the range
MOST_SECONDS = 6.0
_HIGHEST_PLOTTED = 2.0


class Outcome(NamedTuple):
    verdict: str  # a sheet's, or "refused"
    pick: str


class Sample(NamedTuple):
    value: float
    outcome: Outcome
    utilisation: float | None = None
    governing: str = ""


@dataclass(frozen=True)
class Sweep:
    samples: list[Sample]
    is_complete: bool  # False where time ran out before every change was placed

    def stretches(self) -> list[tuple[Sample, Sample]]:
        """Return the first and last sample of each run with one outcome."""
        runs = (list(run) for _, run in groupby(self.samples, key=lambda sample: sample.outcome))
        return [(run[0], run[-1]) for run in runs]

    def chart(self, label: str, kind: Kind) -> Chart:
        def plotted(samples: list[Sample]) -> tuple[tuple[float, float], ...]:
            in_view = (each for each in samples if (each.utilisation or 0) <= _HIGHEST_PLOTTED)
            return points((each.value, each.utilisation) for each in in_view)

        lines = []
        legend = {"main": "The pick", "limit": "The nearest miss"}  # each is named once
        for outcome, run in groupby(self.samples, key=lambda sample: sample.outcome):
            tone: Tone = "limit" if outcome.verdict == "none" else "main"
            if line := plotted(list(run)):
                lines.append(Line(legend.pop(tone, ""), line, tone, "solid" if len(line) > 1 else "dots"))
        lines.append(Line("The pick changes", plotted([last for _, last in self.stretches()[:-1]]), "demand", "dots"))
        axes = Axis("Governing utilisation", SHARE.key), Axis(label, kind.key)
        return Chart(f"Utilisation against {label.lower()}", *axes, tuple(lines), levels=(Level("Limit", 1, "muted"),))


def sweep(sheet_at: Callable[[float], Sheet], low: float, high: float, kind: Kind) -> Sweep:
    deadline = time.monotonic() + MOST_SECONDS
    settle = round if kind is COUNT else float
    samples: dict[float, Sample] = {}

    def sample(values: list[float]) -> bool:
        for value in values:
            if time.monotonic() > deadline:
                return False
            if value not in samples:
                samples[value] = _sample(sheet_at, value)
        return True

    # Coarse to fine, so that whatever is done in time spans the range.
    order = sorted(range(STEPS + 1), key=lambda step: (step % STEPS != 0, step % 8 != 0, step % 2))
    is_complete = sample([settle(low + (high - low) * step / STEPS) for step in order])
    for _ in range(HALVINGS):
        neighbours = pairwise(sorted(samples.values()))
        middles = [settle((one.value + other.value) / 2) for one, other in neighbours if one.outcome != other.outcome]
        is_complete = is_complete and sample(middles)
    return Sweep(sorted(samples.values()), is_complete)


def _sample(sheet_at: Callable[[float], Sheet], value: float) -> Sample:
    try:
        sheet = sheet_at(value)
    except InputError as error:
        return Sample(value, Outcome("refused", f"Check {', '.join(error.errors).replace('_', ' ')}"))
    others = [part.name for part in sheet.parts if part.row and part.name not in sheet.headline]
    outcome = Outcome(sheet.verdict, " + ".join([sheet.headline, *others]))
    governing = sheet.checks[0]
    return Sample(value, outcome, governing.utilisation, governing.label)
