from functools import cache

from calculators.core.drawing import Drawing, Pen, Style
from calculators.hoist.form import Hoist

AXIS = 58
MOST_FALLS = 6


def draw(hoist: Hoist) -> Drawing:
    return _drawing(hoist.limiter_possible, hoist.drum_to_unit_ratio != 1, min(round(hoist.reeving), MOST_FALLS))


@cache
def _drawing(has_limiter: bool, is_geared: bool, falls: int) -> Drawing:
    pen = Pen()
    pen.line(60, AXIS, 320, AXIS, style="shaft")
    pen.motor(8, AXIS)
    pen.caption(36, 20, "Motor")
    pen.symbol(36, 98, "n_m")
    if has_limiter:
        pen.box(76, AXIS - 11, 14, 22, "part")
        pen.caption(83, 34, "Limiter")
        pen.symbol(83, 98, "C_l")
    pen.gearbox(104, AXIS)
    pen.caption(124, 20, "Gearbox")
    pen.symbol(124, 98, "i_g")

    drum(pen, 162, 96)
    if is_geared:
        pen.box(272, AXIS - 14, 12, 28)
        pen.symbol(278, 98, "k")
    arrester(pen, 296)
    pen.symbol(318, 101, "C_req")

    left, right = tackle(pen, falls, 194, 16)
    pen.symbol(right + 12, 132, "i_r", "start")
    pen.arrow(left - 10, 100, left - 10, 132)
    pen.symbol(left - 16, 122, "F_c", "end")
    return pen.finish("A motor drives a rope drum through a gearbox. The load arrester sits on the drum shaft.", 214)


def tackle(pen: Pen, falls: int, left: float, gap: float, rope_ends: int = 1) -> tuple[float, float]:
    """Draw the ropes from the drum down to the load, and return where the first and the last fall are."""
    top, block = 106, 146
    radius = gap / 2
    rope_end = AXIS + 22 if rope_ends == 2 else top  # on the drum too, or anchored
    right = left + gap * (falls - 1)
    pen.line(left, AXIS + 22, left, block)
    for fall in range(1, falls):
        x = left + gap * fall
        ends_above = fall == falls - 1 and falls % 2 == 0
        pen.line(x, rope_end if ends_above else top + 10, x, block)
        pen.circle(x - radius, block if fall % 2 else top + 10, radius)
        if fall % 2 == 0:
            pen.line(x - radius, top, x - radius, top + 10)
    if falls > rope_ends:
        first = left + radius
        last = right + 10 if rope_ends == 1 else right - radius
        pen.line(first, top, last, top)
        pen.path("".join(f"M{x} {top}l5 -6" for x in range(int(first), int(last) - 2, 7)), "thin")
    middle = (left + right) / 2
    bar = block + radius if falls > 1 else block
    pen.box(left - 5, bar, right - left + 10, 5)
    if falls > 1 and falls % 2:
        pen.line(right, block, right, bar)
    pen.line(middle, bar + 5, middle, 176)
    pen.box(middle - 30, 176, 60, 32, "load")
    pen.symbol(middle, 196, "m_L")
    pen.symbol(right + 12, block + 16, "m_D", "start")
    pen.arrow(middle - 44, 206, middle - 44, 178)
    pen.symbol(middle - 50, 196, "v", "end")
    return left, right


def arrester(pen: Pen, x: float) -> None:
    pen.box(x, AXIS - 28, 44, 56, "part")
    pen.box(x + 11, AXIS + 10, 22, 12, "thin")
    pen.circle(x + 22, AXIS - 7, 15, "thin")
    pen.caption(x + 22, 20, "Arrester")


def drum(pen: Pen, x: float, width: float, style: Style = "body") -> None:
    pen.box(x, AXIS - 22, width, 44, style)
    for flange in (x - 4, x + width):
        pen.box(flange, AXIS - 29, 4, 58, style)
    pen.path("".join(f"M{groove} {AXIS - 22}l4 44" for groove in range(int(x) + 4, int(x) + 36, 6)), "thin")
    pen.dimension(x + width - 12, AXIS - 22, x + width - 12, AXIS + 22)
    pen.symbol(x + width - 23, AXIS + 4, "D")
    pen.caption(x + width / 2, 20, "Drum")
