"""A drawing as SVG."""

from functools import lru_cache
from html import escape

from markupsafe import Markup

from calculators.core.drawing import WIDTH, Drawing, Label
from calculators.rendering.palette import FONT, INK, QUIET, TONES
from calculators.rendering.typeset import split_symbol

# Fill, stroke and stroke width.
_STYLES = {
    "body": ("#eef1f5", INK, 1.1),
    "part": ("#d6e6fb", TONES["main"], 1.6),
    "load": ("#fdebd9", TONES["demand"], 1.2),
    "outline": ("none", INK, 1.1),
    "shaft": ("none", QUIET, 3.5),
    "thin": ("none", QUIET, 0.7),
    "hidden": ("none", TONES["muted"], 1),
    "arrow": (QUIET, QUIET, 0.8),
}


@lru_cache(maxsize=128)
def drawing_svg(drawing: Drawing) -> Markup:
    runs: list[tuple[str, str]] = []
    for shape in drawing.shapes:
        # Fewer elements lay out faster in a PDF. Unfilled neighbours of one style can share one.
        if runs and runs[-1][0] == shape.style and shape.style not in ("body", "part", "load"):
            runs[-1] = (shape.style, runs[-1][1] + shape.path)
        else:
            runs.append((shape.style, shape.path))
    shapes = "".join(_path(style, path) for style, path in runs)
    return Markup(
        f'<svg class="drawing" viewBox="0 0 {WIDTH} {drawing.height}" role="img" '
        f'aria-label="{escape(drawing.description)}" {FONT} stroke-linejoin="round">'
        f"{shapes}{''.join(map(_label, drawing.labels))}</svg>"
    )


def _path(style: str, path: str) -> str:
    fill, stroke, width = _STYLES[style]
    dashes = ' stroke-dasharray="4 3"' if style == "hidden" else ""
    return f'<path class="{style}" d="{escape(path)}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"{dashes}/>'


def _label(label: Label) -> str:
    if not label.is_symbol:
        place = f'x="{label.x:.4g}" y="{label.y:.4g}" text-anchor="{label.anchor}"'
        return f'<text class="quiet" {place} font-size="10" fill="{QUIET}">{escape(label.text)}</text>'
    letter, index = split_symbol(label.text)
    # Anchored by an estimate of its width: WeasyPrint would anchor the letter and its index apart.
    width = 8 * len(letter) + 5 * len(index)
    x = label.x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    lowered = f'<tspan dy="3" font-size="9" font-style="normal">{escape(index)}</tspan>' if index else ""
    return (
        f'<text x="{x:.4g}" y="{label.y:.4g}" font-size="13" font-style="italic" fill="{INK}">'
        f"{escape(letter)}{lowered}</text>"
    )
