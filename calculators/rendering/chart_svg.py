"""A chart as SVG, with its legend."""

from collections import defaultdict
from collections.abc import Iterator
from html import escape

from markupsafe import Markup

from calculators.core.charts import Axis, Chart, Line
from calculators.core.text import Display
from calculators.rendering.palette import FONT, GRID, INK, QUIET, TONES
from calculators.rendering.scales import Scale, make_scale

LEFT, RIGHT_MARGIN, TOP, BOTTOM = 62, 18, 26, 196
_LETTER = 6.1  # the mean width of a character, for laying out without font metrics
_CAPITAL = 7.6  # the same for capitals and digits, of which a model's name is made
_MOST_BARS = 24


def chart_svg(chart: Chart, display: Display, width: int = 640) -> Markup:
    right = width - RIGHT_MARGIN
    heights = [y for line in chart.lines for _, y in line.points] + [level.value for level in chart.levels]
    heights += [bar.value for bar in chart.bars if bar.value is not None]
    y = make_scale(heights, display.unit(chart.y.kind), chart.y.logarithmic, BOTTOM, TOP)
    grid = "".join(f"M{LEFT} {y.at_tick(tick):.1f}H{right}" for tick in y.ticks)
    parts = [f'<path class="grid" d="{grid}" stroke="{GRID}"/>', _text(4, 13, _axis_title(chart.y, display), "start")]
    parts += [_text(LEFT - 7, y.at_tick(tick) + 4, display.number(tick), "end") for tick in y.ticks]
    parts += _lines(chart, chart.x, y, right, display) if chart.x else _bars(chart, y, right, display)
    legend, height = _legend(chart, display, width, BOTTOM + (56 if chart.x else 48))
    return Markup(
        f'<svg class="chart" viewBox="0 0 {width} {height}" role="img" aria-label="{escape(chart.title)}" '
        f'{FONT} font-size="11.5">{"".join(parts)}{legend}</svg>'
    )


def _axis_title(axis: Axis, display: Display) -> str:
    notes = filter(None, (display.unit(axis.kind).symbol, "log scale" if axis.logarithmic else ""))
    return ", ".join((axis.label, *notes))


def _text(x: float, y: float, words: str, anchor: str = "middle", *, strong: bool = False) -> str:
    paint = f'fill="{INK}"' if strong else f'class="quiet" fill="{QUIET}"'
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {paint}>{escape(words)}</text>'


def _stroke(path: str, tone: str, style: str) -> str:
    pen = 'stroke-width="1.4" stroke-dasharray="6 4"' if style == "dashed" else 'stroke-width="2"'
    return f'<path class="stroke-{tone}" d="{path}" fill="none" stroke="{TONES[tone]}" stroke-linejoin="round" {pen}/>'


def _fill(path: str, tone: str) -> str:
    return f'<path class="fill-{tone}" d="{path}" fill="{TONES[tone]}"/>'


def _dot(x: float, y: float) -> str:
    return f"M{x - 4:.1f} {y:.1f}a4 4 0 1 0 8 0a4 4 0 1 0 -8 0"


def _lines(chart: Chart, axis: Axis, y: Scale, right: int, display: Display) -> Iterator[str]:
    along = [x for line in chart.lines for x, _ in line.points]
    x = make_scale(along, display.unit(axis.kind), axis.logarithmic, LEFT, right)
    if axis.marks:
        yield from _marks(axis, x, display)
    else:
        yield from (_text(x.at_tick(tick), BOTTOM + 16, display.number(tick)) for tick in x.ticks)
    yield _text((LEFT + right) / 2, BOTTOM + 33, _axis_title(axis, display))
    yield from _levels(chart, y, right)
    for line in chart.lines:
        if line.style == "dots":
            yield _fill("".join(_dot(x.at(px), y.at(py)) for px, py in line.points), line.tone)
        elif line.points:
            path = " ".join([f"{x.at(px):.1f} {y.at(py):.1f}" for px, py in line.points])
            yield _stroke(f"M{path}", line.tone, line.style)


def _marks(axis: Axis, x: Scale, display: Display) -> Iterator[str]:
    """Write each true value at its place, unless it would run into the one before."""
    taken_to = 0.0
    for place, value in axis.marks:
        words = display.number(x.unit.from_si(value))
        half = len(words) * _CAPITAL / 2
        if x.at(place) - half > taken_to:
            yield f'<path class="grid" d="M{x.at(place):.1f} {TOP}V{BOTTOM + 4}" stroke="{GRID}"/>'
            yield _text(x.at(place), BOTTOM + 16, words)
            taken_to = x.at(place) + half


def _bars(chart: Chart, y: Scale, right: int, display: Display) -> Iterator[str]:
    focus = next((index for index, bar in enumerate(chart.bars) if bar.tone == "main"), 0)
    first = max(0, min(focus - _MOST_BARS // 2, len(chart.bars) - _MOST_BARS))
    bars = chart.bars[first : first + _MOST_BARS]
    slot = (right - LEFT) / max(len(bars), 1)
    width = min(slot * 0.6, 64)
    base = y.at(0)
    label_every = int(max((len(bar.label) for bar in bars), default=0) * _CAPITAL / slot) + 1
    paths: dict[str, str] = defaultdict(str)
    labels = []
    for index, bar in enumerate(bars):
        middle, top = LEFT + slot * (index + 0.5), y.at(bar.value or 0)
        paths[bar.tone] += f"M{middle - width / 2:.1f} {base:.1f}V{top:.1f}h{width:.1f}V{base:.1f}z"
        if (first + index - focus) % label_every == 0:
            labels.append(_text(middle, BOTTOM + 16, bar.label, strong=bar.tone == "main"))
        elif label_every == 2:  # a second row has room for the rest
            labels.append(_text(middle, BOTTOM + 28, bar.label))
        if slot > 44:
            value = "unknown" if bar.value is None else display.number(y.unit.from_si(bar.value))
            labels.append(_value_label(middle, min(top, base) - 5, value))
    yield from (_fill(path, tone) for tone, path in paths.items())
    yield from _levels(chart, y, right)
    yield from labels


def _levels(chart: Chart, y: Scale, right: int) -> Iterator[str]:
    return (_stroke(f"M{LEFT} {y.at(level.value):.1f}H{right}", level.tone, "dashed") for level in chart.levels)


def _value_label(x: float, baseline: float, words: str) -> str:
    """Write a value on a patch of paper, so that it stays legible where a level runs through it."""
    half = len(words) * _LETTER / 2 + 3
    patch = f"M{x - half:.1f} {baseline - 11:.1f}h{2 * half:.1f}v14h{-2 * half:.1f}z"
    return f'<path class="paper" d="{patch}" fill="#fff"/>{_text(x, baseline, words, strong=True)}'


def _legend(chart: Chart, display: Display, room: int, baseline: int) -> tuple[str, int]:
    entries = [line for line in chart.lines if line.label and line.points]
    for level in chart.levels:
        entries.append(Line(f"{level.label}: {display.quantity(level.value, chart.y.kind)}", (), level.tone, "dashed"))
    x = float(LEFT)
    parts = []
    for entry in entries:
        width = 44 + _LETTER * len(entry.label)
        if x + width > room and x > LEFT:
            x, baseline = LEFT, baseline + 18
        if entry.style == "dots":
            parts.append(_fill(_dot(x + 13, baseline - 4), entry.tone))
        else:
            parts.append(_stroke(f"M{x:.1f} {baseline - 4}h17", entry.tone, entry.style))
        parts.append(_text(x + 23, baseline, entry.label, "start", strong=True))
        x += width
    return "".join(parts), (baseline + 8 if entries else baseline - 16)
