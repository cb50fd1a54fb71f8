import numpy as np

from calculators.core.charts import Axis, Chart, Line, points, thinned
from calculators.core.kinds import POWER, SHAFT_SPEED, TIME, TORQUE
from calculators.core.working import Working
from calculators.fluid_coupling import formulas
from calculators.fluid_coupling.balance import Machine, State
from calculators.fluid_coupling.rows import Coupling
from calculators.fluid_coupling.transient import Start
from calculators.motors.curve import Array

_MOST_POINTS = 100


def torque_chart(machine: Machine, point: State | None, stall_speed: float) -> Chart:
    curve = machine.curve
    motor_speed = point.motor_speed if point else stall_speed
    shares = 1 - np.linspace(1, 0, 40) ** 2
    ceiling = 1.5 * max(curve.breakdown_torque, curve.torque(0), float(machine.load(0.0)))

    def line(top_speed: float, torques: Array) -> tuple[tuple[float, float], ...]:
        pairs = zip((top_speed * shares).tolist(), torques.tolist(), strict=True)
        return points((speed, torque) for speed, torque in pairs if 0 <= torque <= ceiling)

    coupling = line(motor_speed, machine.coupling_torque(motor_speed, motor_speed * shares))
    lines = [
        Line("Motor", tuple(curve.plot())),
        Line(f"Coupling, at {'working' if point else 'stall'} motor speed", coupling, "second"),
        Line("Load", line(curve.synchronous_speed, machine.load(curve.synchronous_speed * shares)), "demand"),
    ]
    if point:
        torque = curve.torque(point.motor_speed)
        both_sides = points([(point.turbine_speed, torque), (motor_speed, torque)])
        lines.append(Line("Working point", both_sides, "limit", "dots"))
    speed = Axis("Speed of the motor or the turbine", SHAFT_SPEED.key)
    return Chart("Torque against speed", Axis("Torque", TORQUE.key), speed, tuple(lines))


def start_chart(start: Start) -> Chart:
    motor = thinned(points((time, speed) for time, speed, _ in start.history), _MOST_POINTS)
    turbine = thinned(points((time, max(speed, 0)) for time, _, speed in start.history), _MOST_POINTS)
    lines = (Line("Motor", motor), Line("Turbine", turbine, "second"))
    return Chart("Speeds during the start", Axis("Speed", SHAFT_SPEED.key), Axis("Time", TIME.key), lines)


def rating_chart(coupling: Coupling, work: Working) -> Chart:
    power = work.get(formulas.COUPLING_POWER) or work.get(formulas.DESIGN_POWER)
    demand = points([(work.get(formulas.MOTOR_SPEED), power)])
    lines = (Line(f"Rating of {coupling.record.label}", coupling.ratings), Line("Demand", demand, "demand", "dots"))
    return Chart("Power against speed", Axis("Power", POWER.key), Axis("Motor speed", SHAFT_SPEED.key), lines)
