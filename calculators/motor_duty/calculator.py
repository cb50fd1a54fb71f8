from calculators.core.calculator import Calculator
from calculators.motor_duty import diagram, form, formulas, method
from calculators.motors.catalogue import load_motors

CALCULATOR = Calculator(
    slug="motor-duty",
    title="Motor for a duty cycle",
    summary="The smallest induction motor that carries a repeating load without overheating, stalling or a slow start.",
    method_version=1,
    form=form.FORM,
    inputs_type=form.MotorDuty,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    load_catalogue=lambda: method.Catalogue(load_motors()),
    method=method.size,
    draw=diagram.draw,
    selects=("motor", "frame"),
    main_values=("equivalent_torque", "rms_torque", "peak_torque", "run_up_time"),
)
