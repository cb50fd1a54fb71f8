"""What a cycle asks of any motor, and the checks that need no start."""

import math
from dataclasses import dataclass
from functools import cached_property

from calculators.core.checks import Check, not_above
from calculators.core.working import Working
from calculators.motor_duty import checklist, formulas
from calculators.motor_duty.cycle import Cycle
from calculators.motor_duty.form import FORM, MotorDuty
from calculators.motor_duty.stretches import Stretches, stretches_with_starts
from calculators.motors.checklist import within_reason
from calculators.motors.rows import Motor
from calculators.motors.site import Site
from calculators.motors.start import COOLING_AT_REST

LONGEST_SHORT_CYCLE = 600.0  # s; the cycle of IEC 60034-1's intermittent duties
RMS_EXPONENT = 2


@dataclass
class Demand:
    duty: MotorDuty
    cycle: Cycle
    site: Site
    origin: str = ""  # how the torques follow from what was given

    @property
    def is_long(self) -> bool:
        return not not_above(self.cycle.duration, LONGEST_SHORT_CYCLE)

    @property
    def _rest_counts(self) -> float:
        return COOLING_AT_REST if self.duty.stops_at_rest else 1

    @property
    def mean_share(self) -> float:
        """The mean magnitude of the loaded segments, over the peak."""
        return self.cycle.time_at_peak(1) / (self.cycle.loaded_time or 1)

    @property
    def mean_torque(self) -> float:
        """The mean magnitude over the whole cycle."""
        return self.cycle.peak * self.cycle.time_at_peak(1) / self.cycle.duration

    @property
    def running_torque(self) -> float:
        """The RMS torque of the cycle, or of its worst 10 minutes."""
        if not self.is_long:
            return self.working[formulas.RMS_TORQUE]
        worst = self.cycle.worst_stretch(LONGEST_SHORT_CYCLE, RMS_EXPONENT, self._rest_counts)
        return self.cycle.peak * math.sqrt(worst / LONGEST_SHORT_CYCLE)

    @cached_property
    def stretches(self) -> Stretches:
        return stretches_with_starts(self.cycle, LONGEST_SHORT_CYCLE)

    @cached_property
    def working(self) -> Working:
        duty, cycle = self.duty, self.cycle
        work = FORM.start(duty)
        work.section("Cycle")
        work.solved(formulas.CYCLE_TIME, cycle.duration, "t_c = Σ t_i")
        rests = "A third of each rest, with the fan stopped" if duty.stops_at_rest else "The whole cycle"
        work.take(formulas.COOLING_TIME, cycle.loaded_time + cycle.rest_time * self._rest_counts, rests)
        work.solved(formulas.PEAK_TORQUE, cycle.peak, "T_p = max |T|", remark=self.origin)
        at_peak = cycle.time_at_peak(duty.exponent)
        work.solved(formulas.TIME_AT_PEAK, at_peak, "t_m = ∫ |T / T_p|^m dt, the sum of the cycle's last column")
        work.compute(formulas.EQUIVALENT_TORQUE)
        work.solved(formulas.RMS_TIME_AT_PEAK, cycle.time_at_peak(RMS_EXPONENT), "t_2 = ∫ (T / T_p)² dt")
        work.compute(formulas.RMS_TORQUE, formulas.BREAKDOWN_DEMAND)
        if self.is_long:
            work.section("Worst 10 minutes")
            work.take(formulas.STRETCH, LONGEST_SHORT_CYCLE)
            exponent = max(duty.exponent, RMS_EXPONENT)
            work.take(formulas.STRETCH_EXPONENT, exponent, "The heating exponent, and at least 2")
            worst = cycle.worst_stretch(LONGEST_SHORT_CYCLE, exponent, self._rest_counts)
            work.solved(formulas.STRETCH_AT_PEAK, worst, "t_x = the greatest such integral over any t_w")
            work.compute(formulas.STRETCH_TORQUE)
        return work

    def checks(self, work: Working, motor: Motor) -> list[Check]:
        allowed = self.site.factor * motor.rated_torque
        detail = "" if motor.breakdown_torque else "Against the rated torque, which is the least that it can be."
        demand = work[formulas.BREAKDOWN_DEMAND]
        peak = checklist.PEAK.at_most(demand, motor.known_breakdown, missing=motor.what_is_lacking, detail=detail)
        if self.duty.exponent < RMS_EXPONENT:
            rms = checklist.RMS.at_most(work[formulas.RMS_TORQUE], allowed)
        else:
            rms = checklist.RMS.does_not_apply("With an exponent of 2 or more, the equivalent torque is the stricter.")
        if self.is_long:
            stretch = checklist.WORST_STRETCH.at_most(work[formulas.STRETCH_TORQUE], allowed)
        else:
            stretch = checklist.WORST_STRETCH.does_not_apply("The cycle lasts 10 minutes or less.")
        equivalent = checklist.EQUIVALENT.at_most(work[formulas.EQUIVALENT_TORQUE], allowed)
        return [equivalent, within_reason(peak, work[formulas.PEAK_TORQUE], motor), rms, stretch, self.site.check]
