"""How long a start takes, and how much of that time counts against the motor's hot stall time."""

import math
from typing import NamedTuple

import numpy as np

from calculators.core.checks import Bounds, Figure, not_above
from calculators.core.kinds import ENERGY
from calculators.core.text import Text, amount
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.breakaway import ASK_FOR_STALL_TORQUE, Stall
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.transient import Start
from calculators.motors.curve import END_OF_START, Array, Curve

# Shares of a speed, closer together at both ends, where the spare torque may be small.
_EDGES = (1 - np.cos(np.linspace(0, math.pi, 401))) / 2
_MIDDLES, _WIDTHS = (_EDGES[:-1] + _EDGES[1:]) / 2, np.diff(_EDGES)
_BELOW_BREAKDOWN = "t_b = ∫ dt while n is under the breakdown speed"
_AS_LOCKED_ROTOR = "t_o = t_b + ∫ (I² − I_c²) / (c_I² − I_c²) dt above it, with I² = T_m s / (T_N s_N), I_c = T_c / T_N"


class StartTimes(NamedTuple):
    is_timed: bool  # otherwise the working holds only the shortest possible start
    below_breakdown: Figure
    as_locked_rotor: Figure
    missing: str | Text  # what would settle a figure that is only bounded


def take_inertias(parts: Parts, work: Working) -> None:
    work.section("Start")
    if parts.drive.load_inertia is None:
        work.take(formulas.ASSUMED_INERTIA, parts.load_inertia or None, "Assumed")
    work.take(formulas.MOTOR.inertia, parts.motor.inertia)
    work.compute(formulas.PUMP_INERTIA, formulas.TURBINE_INERTIA)


def shortest_start(parts: Parts) -> float:
    """Return the time of a start with the motor's greatest torque all the way, and no load but the inertia."""
    drive, motor = parts.drive, parts.motor
    inertia = parts.load_inertia / drive.gear_ratio**2 + (motor.inertia or 0)
    most = max(motor.breakdown_torque or math.inf, motor.starting_torque or math.inf)
    return inertia * math.tau * END_OF_START * motor.rated_speed * (1 - drive.max_slip) / most


def is_quoted_too_short(parts: Parts) -> bool:
    return (parts.quoted(checklist.QUOTED_START_TIME) or math.inf) < shortest_start(parts)


def by_circuit(parts: Parts, curve: Curve, start: Start, work: Working) -> StartTimes:
    motion = "J_1 dω/dt = T_m − T_c and J_2 dω_t/dt = T_c − T_l, from rest to 95 % of n_t"
    duration = _take_duration(parts, start.duration, motion, work)
    residual = amount(start.unaccounted_energy, ENERGY)
    work.solved(formulas.CIRCUIT_HEAT, start.heat, "Q_c = ∫ T_c (ω − ω_t) dt; the energy balance", residual)

    times, speeds, _ = np.array(start.history).T
    # The motor may pass breakdown and be pulled back, so every step counts, by the share of it that lies below.
    slower, faster = np.minimum(speeds[:-1], speeds[1:]), np.maximum(speeds[:-1], speeds[1:])
    share_below = np.clip((curve.breakdown_speed - slower) / np.maximum(faster - slower, 1e-12), 0, 1)
    below = float(np.diff(times) @ share_below)
    overload = _overload(parts, curve, (slower + faster) / 2, work)
    in_all = below + float(np.diff(times) @ ((1 - share_below) * overload))
    # A longer quoted start means a softer coupling. Stretching the solved start to it can only overstate the heat.
    stretch = duration / start.duration
    stretched = "Stretched to the quoted starting time, so at most this" if stretch > 1 else ""
    work.solved(formulas.STALL_TIME, below * stretch, _BELOW_BREAKDOWN, remark=stretched)
    work.solved(formulas.OVERLOAD_TIME, in_all * stretch, _AS_LOCKED_ROTOR, remark=stretched)
    missing = parts.why_circuit_is_estimated or ASK_FOR_STALL_TORQUE
    return StartTimes(True, Bounds(below, below * stretch), Bounds(in_all, in_all * stretch), missing)


def by_stall_torque(parts: Parts, held: Stall, work: Working) -> StartTimes:
    """The rotor runs up to its speed for the stall torque, and stays there while that torque starts the load."""
    curve = held.machine.curve
    top = min(curve.breakdown_speed, END_OF_START * held.motor_speed)
    spare = curve.torques(top * _MIDDLES) - held.machine.coupling_torque(top * _MIDDLES, 0)
    rotor_time = _time_to(top, work[formulas.PUMP_INERTIA], spare)

    end = END_OF_START * work[formulas.MOTOR_SPEED]
    load = work.curve_of(formulas.LOAD_AT_TURBINE, formulas.TURBINE_SPEED)
    is_held_down = held.motor_speed < curve.breakdown_speed
    # A motor that is held down gains the rest of its speed with the load.
    inertia = work[formulas.TURBINE_INERTIA] + (work[formulas.PUMP_INERTIA] if is_held_down else 0)
    loads = np.clip(load(end * _MIDDLES), 0, work[formulas.GREATEST_LOAD])
    solved = rotor_time + _time_to(end, inertia, held.torque - loads)
    motion = "t = the rotor's own run-up + ∫ J_2 dω_t / (T_s − T_l), from rest to 95 % of n"
    duration = _take_duration(parts, solved, motion, work)

    below = duration if is_held_down else rotor_time
    in_all = below + (duration - below) * float(_overload(parts, curve, np.array([held.motor_speed]), work)[0])
    work.solved(formulas.STALL_TIME, below, _BELOW_BREAKDOWN)
    work.solved(formulas.OVERLOAD_TIME, in_all, _AS_LOCKED_ROTOR)
    return StartTimes(True, below, in_all, "")


def by_bounds(parts: Parts, work: Working) -> StartTimes:
    """Bound a start that cannot be solved: by the quoted starting time, or else by the motor's weakest torque."""
    motor = parts.motor
    missing = ASK_FOR_STALL_TORQUE if motor.curve and motor.inertia else motor.what_is_lacking
    if quoted := parts.quoted(checklist.QUOTED_START_TIME):
        most = max(quoted, shortest_start(parts))
        work.take(formulas.RUN_UP_TIME, most, "As quoted" if most == quoted else "The shortest that the motor can give")
        work.take(formulas.OVERLOAD_TIME, most, "At most the whole start")
        return StartTimes(True, Bounds(high=most), Bounds(high=most), missing)

    work.take(formulas.SHORTEST_START, shortest_start(parts), "With the motor's greatest torque, and no load")
    load = work[formulas.GREATEST_LOAD]
    # A load over its running torque could keep a soft coupling slipping, and the motor overloaded, without end.
    if motor.curve and motor.curve.pull_up_torque > load and not_above(load, work[formulas.COUPLING_TORQUE]):
        work.compute(formulas.DIRECT_START)
    bound = Bounds(high=work.get(formulas.OVERLOAD_TIME))
    return StartTimes(False, bound, bound, missing)


def _take_duration(parts: Parts, solved: float, equation: str, work: Working) -> float:
    quoted = parts.quoted(checklist.QUOTED_START_TIME)
    if quoted is None or quoted <= solved:
        work.solved(formulas.RUN_UP_TIME, solved, equation)
        return solved
    work.solved(formulas.SOLVED_TIME, solved, equation)
    work.take(formulas.RUN_UP_TIME, quoted, "As quoted, which is the longer")
    return quoted


def _time_to(speed: float, inertia: float, spare_torques: Array) -> float:
    """Return the time from rest to `speed`. With no torque to spare somewhere, it is infinite and fails its checks."""
    if not np.all(spare_torques > 0):
        return math.inf
    return inertia * math.tau * speed * float(_WIDTHS @ (1 / spare_torques))


def _overload(parts: Parts, curve: Curve, speeds: Array, work: Working) -> Array:
    """Return the motor's heat beyond that of running, as a share of a locked rotor's, at speeds above breakdown."""
    motor = parts.motor
    torques = curve.torques(speeds) / motor.rated_torque
    slips = (curve.synchronous_speed - speeds) / (curve.synchronous_speed - motor.rated_speed)
    squared_currents = torques * np.maximum(slips, torques)  # the rotor's loss is its torque times its slip
    # A higher starting current would shrink this share, so a quoted one plays no part here.
    locked = max(parts.listed_current_ratio or 0, curve.breakdown_torque / motor.rated_torque) ** 2
    running = min(work[formulas.COUPLING_TORQUE] / motor.rated_torque, 1) ** 2
    return np.asarray(np.clip((squared_currents - running) / (locked - running), 0, 1))
