from calculators.core.drawing import Drawing, Pen
from calculators.fluid_coupling.form import Drive

AXIS = 66


def draw(drive: Drive) -> Drawing:
    pen = Pen()
    pen.line(60, AXIS, 124, AXIS, style="shaft")
    pen.line(132, AXIS, 300, AXIS, style="shaft")
    pen.motor(8, AXIS, "part")
    pen.caption(36, 18, "Motor")
    pen.symbol(36, 122, "T_m")
    pen.symbol(84, AXIS - 9, "n")

    for x, sweep in ((126, 0), (130, 1)):
        pen.path(f"M{x} {AXIS - 36}a18 16 0 0 {sweep} 0 32v8a18 16 0 0 {sweep} 0 32z", "part")
    pen.circle(128, AXIS - 20, 8, "hidden")
    pen.circle(128, AXIS + 20, 8, "hidden")
    pen.caption(128, 18, "Fluid coupling")
    pen.symbol(128, 122, "T_c")
    pen.path(f"M138 {AXIS - 36}h26M138 {AXIS + 36}h26", "thin")
    pen.dimension(159, AXIS - 36, 159, AXIS + 36)
    pen.symbol(165, AXIS + 26, "d", "start")
    pen.symbol(182, AXIS - 9, "n_t")

    pen.gearbox(204, AXIS)
    pen.caption(224, 18, "Gearbox")
    pen.symbol(214, 122, "R")
    pen.symbol(234, 122, "eta")
    pen.symbol(264, AXIS - 9, "n_L")
    pen.box(284, AXIS - 30, 66, 60, "load")
    pen.caption(317, 18, "Load")
    pen.symbol(317, AXIS + 4, "P_L" if drive.load_power else "T_L")
    if drive.load_inertia is not None:
        pen.symbol(317, 122, "J_L")
    return pen.finish("A motor drives a load through a fluid coupling and a gearbox.", 134)
