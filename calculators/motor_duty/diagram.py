from calculators.core.drawing import Drawing, Pen
from calculators.motor_duty.form import MotorDuty

AXIS = 74


def draw(duty: MotorDuty) -> Drawing:
    pen = Pen()
    pen.line(60, AXIS, 150, AXIS, style="shaft")
    pen.motor(10, AXIS, "part")
    pen.box(24, AXIS + 20, 36, 5, "part")
    pen.ground(14, AXIS + 25, 54)
    pen.caption(40, 44, "Motor")
    pen.symbol(40, 122, "J_m")
    pen.symbol(82, AXIS - 10, "T")
    if duty.load_inertia is not None:
        pen.box(100, AXIS - 34, 14, 68, "load")
        pen.symbol(107, 126, "J_L")
    pen.box(132, AXIS - 22, 48, 44, "load")
    pen.caption(156, 44, "Load")
    pen.symbol(156, AXIS + 4, "T_r")

    pen.path("M216 92V34L238 58H284V106H298V92z", "load")
    pen.arrow(216, 112, 216, 16)
    pen.arrow(216, 92, 352, 92)
    pen.line(216, 52, 334, 52, style="hidden")
    pen.symbol(212, 38, "T_p", "end")
    pen.symbol(334, 46, "T_eq", "end")
    pen.dimension(216, 120, 334, 120)
    pen.line(334, 92, 334, 124, style="thin")
    pen.symbol(275, 135, "t_c")
    return pen.finish("A motor drives a load whose torque repeats in a cycle.", 146)
