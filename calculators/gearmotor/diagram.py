import cmath
import math
from functools import partial

from calculators.core.drawing import Drawing, Pen
from calculators.gearmotor.form import Machine

AXIS = 96
_WHEEL, _RADIUS = complex(206, AXIS), 16
_STEEPEST_DRAWN, _HANGS_FROM = math.radians(30), math.radians(60)


def draw(machine: Machine) -> Drawing:
    pen = Pen()
    pen.line(20, AXIS, _WHEEL.real if machine.is_linear else 250, AXIS, style="shaft")
    pen.motor(20, AXIS, "part")
    pen.caption(48, 60, "Motor")
    pen.symbol(48, 138, "T_m")
    if machine.holds_load or machine.slope or machine.external_force or machine.brake_torque or machine.names_a_brake:
        pen.brake(11, AXIS)
        pen.caption(4, 130, "Brake", "start")
    pen.gearbox(90, AXIS, "part")
    pen.caption(110, 60, "Reducer")
    pen.symbol(110, 138, "i")
    if machine.extra_ratio != 1:
        pen.box(150, AXIS - 18, 10, 36)
        pen.symbol(155, 138, "R")
    if not machine.is_linear:
        return _shaft(pen, machine) if machine.load_torque or machine.load_power else _flywheel(pen)
    return _hanging(pen, machine) if machine.slope >= _HANGS_FROM else _track(pen, machine)


def _shaft(pen: Pen, machine: Machine) -> Drawing:
    pen.symbol(200, AXIS - 10, "n_L")
    pen.box(240, AXIS - 32, 90, 64, "load")
    pen.caption(285, 54, "Machine")
    pen.symbol(285, AXIS + 4, "P_L" if machine.load_power else "T_L")
    return pen.finish("A motor turns a machine's shaft through a reducer.", 160)


def _flywheel(pen: Pen) -> Drawing:
    pen.symbol(200, AXIS - 10, "n_L")
    pen.box(250, AXIS - 46, 30, 92, "load")
    pen.caption(265, 42, "Inertia")
    pen.symbol(265, AXIS + 4, "J_L")
    return pen.finish("A motor accelerates an inertia through a reducer.", 160)


def _hanging(pen: Pen, machine: Machine) -> Drawing:
    rope = _WHEEL.real + _RADIUS
    pen.circle(_WHEEL.real, AXIS, _RADIUS)
    pen.symbol(_WHEEL.real, AXIS - 24, "D")
    pen.line(rope, AXIS, rope, 128)
    pen.box(rope - 13, 130, 26, 26, "load")
    pen.symbol(rope, 147, "m")
    pen.arrow(rope + 28, 154, rope + 28, 124)
    pen.symbol(rope + 36, 144, "v", "start")
    if machine.pull:
        pen.arrow(rope + 80, 124, rope + 80, 154)
        pen.symbol(rope + 88, 144, "F_p", "start")
    if not machine.counterweight:
        return pen.finish("A motor turns a drum through a reducer, and lifts a mass.", 160)
    other = _WHEEL.real - _RADIUS
    pen.line(other, AXIS, other, 116)
    pen.box(other - 14, 116, 28, 24)
    pen.symbol(other, 131, "m_c")
    return pen.finish("A motor turns a sheave through a reducer, and lifts a mass against a counterweight.", 160)


def _along(slope: float, along: float, above: float) -> tuple[float, float]:
    """Return a point of the track, measured from the driven pulley."""
    point = _WHEEL + complex(along, -above) * cmath.rect(1, -slope)
    return point.real, point.imag


def _track(pen: Pen, machine: Machine) -> Drawing:
    at = partial(_along, min(machine.slope, _STEEPEST_DRAWN))

    def block(first: float, last: float, top: float, base: float) -> list[float]:
        corners = (at(first, base), at(first, top), at(last, top), at(last, base), at(first, base))
        return [value for corner in corners for value in corner]

    for along in (0, 126):
        pen.circle(*at(along, 0), _RADIUS)
    for side in (_RADIUS, -_RADIUS):
        pen.line(*at(0, side), *at(126, side))
    pen.arrow(*at(4, 28), *at(36, 28))
    pen.symbol(*at(18, 36), "v")
    pen.symbol(_WHEEL.real, AXIS + 4, "D")
    if machine.pull:
        pen.arrow(*at(124, 28), *at(92, 28))
        pen.symbol(*at(108, 38), "F_p")
    if not machine.mass:
        return pen.finish("A motor turns a pulley through a reducer, and moves a belt against its pull.", 160)
    pen.line(*block(44, 86, 40, 16), style="load")
    pen.symbol(*at(64, 24), "m")
    pen.symbol(*at(64, -4), "mu")
    if machine.counterweight:
        pen.line(*block(76, 114, -16, -44), style="body")
        pen.symbol(*at(93, -33), "m_c")
    if machine.slope:
        pen.line(_WHEEL.real, AXIS + 18, 340, AXIS + 18, style="hidden")
        pen.symbol(346, AXIS + 12, "alpha")
    against = " against a counterweight" if machine.counterweight else ""
    return pen.finish(f"A motor turns a pulley through a reducer, and moves a mass along a track{against}.", 160)
