from calculators.core.drawing import Drawing, Pen
from calculators.variator.form import Duty

AXIS = 74


def draw(duty: Duty) -> Drawing:
    pen = Pen()
    pen.line(60, AXIS, 300, AXIS, style="shaft")
    pen.motor(6, AXIS)
    pen.caption(34, 18, "Motor")

    pen.box(78, AXIS - 32, 60, 64, "part")
    for offset in (-18, 18):
        pen.path(f"M108 {AXIS + offset - 11}l7 11l-7 11l-7 -11z", "thin")
    pen.path(f"M94 {AXIS - 10}v20M122 {AXIS - 10}v20M108 {AXIS - 32}v-12M97 {AXIS - 44}h22", "outline")
    pen.caption(108, 18, "Variator")
    pen.symbol(94, 126, "n_1")
    pen.caption(108, 126, "to")
    pen.symbol(124, 126, "n_2")

    pen.gearbox(162, AXIS)
    pen.caption(182, 18, "Reducer, if needed")
    pen.symbol(172, 126, "R")
    pen.symbol(192, 126, "eta")

    pen.symbol(240, AXIS - 12, "n_max")
    pen.symbol(240, AXIS + 20, "n_min")
    pen.box(278, AXIS - 30, 74, 60, "load")
    pen.caption(315, 18, "Load")
    pen.symbol(315, AXIS - 6, "P_max" if duty.load_power else "T_max")
    pen.symbol(315, AXIS + 14, "P_min" if duty.load_power else "T_min")
    return pen.finish("A motor drives a load through a disc variator and, if needed, a reducer.", 138)
