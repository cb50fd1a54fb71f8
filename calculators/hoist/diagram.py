from calculators.core.drawing import Drawing, Pen
from calculators.hoist.form import Hoist

AXIS = 58
MOST_FALLS = 6


def draw(hoist: Hoist) -> Drawing:
    pen = Pen()
    pen.line(60, AXIS, 320, AXIS, style="shaft")
    pen.motor(8, AXIS)
    pen.caption(36, 20, "Motor")
    pen.symbol(36, 98, "n_m")
    if hoist.limiter_possible:
        pen.box(76, AXIS - 11, 14, 22, "part")
        pen.caption(83, 34, "Limiter")
        pen.symbol(83, 98, "C_l")
    pen.gearbox(104, AXIS)
    pen.caption(124, 20, "Gearbox")
    pen.symbol(124, 98, "i_g")

    pen.box(162, AXIS - 22, 96, 44)
    for x in (158, 258):
        pen.box(x, AXIS - 29, 4, 58)
    pen.path("".join(f"M{x} {AXIS - 22}l4 44" for x in range(166, 198, 6)), "thin")
    pen.dimension(246, AXIS - 22, 246, AXIS + 22)
    pen.symbol(235, AXIS + 4, "D")
    pen.caption(210, 20, "Drum")

    if hoist.drum_to_unit_ratio != 1:
        pen.box(272, AXIS - 14, 12, 28)
        pen.symbol(278, 98, "k")
    pen.box(296, AXIS - 28, 44, 56, "part")
    pen.box(307, AXIS + 10, 22, 12, "thin")
    pen.circle(318, AXIS - 7, 15, "thin")
    pen.caption(318, 20, "Arrester")
    pen.symbol(318, 101, "C_req")

    falls = min(round(hoist.reeving), MOST_FALLS)
    _tackle(pen, falls)
    return pen.finish("A motor drives a rope drum through a gearbox. The load arrester sits on the drum shaft.", 214)


def _tackle(pen: Pen, falls: int) -> None:
    left, gap, top, block = 194, 16, 106, 146
    right = left + gap * (falls - 1)
    pen.line(left, AXIS + 22, left, block)
    for fall in range(1, falls):
        x = left + gap * fall
        pen.line(x, top if fall == falls - 1 and falls % 2 == 0 else top + 10, x, block)
        pen.circle(x - gap / 2, block if fall % 2 else top + 10, gap / 2)
        if fall % 2 == 0:
            pen.line(x - gap / 2, top, x - gap / 2, top + 10)
    if falls > 1:
        pen.line(left + 8, top, right + 10, top)
        pen.path("".join(f"M{x} {top}l5 -6" for x in range(left + 8, right + 8, 7)), "thin")
    middle = (left + right) / 2
    pen.box(left - 5, block + (8 if falls > 1 else 0), right - left + 10, 5)
    if falls > 1 and falls % 2:
        pen.line(right, block, right, block + 8)
    pen.line(middle, block + (13 if falls > 1 else 5), middle, 176)
    pen.box(middle - 30, 176, 60, 32, "load")
    pen.symbol(middle, 196, "m_L")
    pen.symbol(right + 12, block + 16, "m_D", "start")
    pen.symbol(right + 12, 132, "i_r", "start")
    pen.arrow(left - 10, 100, left - 10, 132)
    pen.symbol(left - 16, 122, "F_c", "end")
    pen.arrow(middle - 44, 206, middle - 44, 178)
    pen.symbol(middle - 50, 196, "v", "end")
