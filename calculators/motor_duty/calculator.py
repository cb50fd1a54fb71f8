from calculators.core.calculator import Calculator
from calculators.motor_duty import checklist, diagram, form, formulas, method
from calculators.motors.catalogue import load_motors, load_site_factors
from catalogs.snapshot import until_changed


@until_changed
def load_catalogue() -> method.Catalogue:
    return method.Catalogue(load_motors(), load_site_factors())


CALCULATOR = Calculator(
    slug="motor-duty",
    title="Motor for a duty cycle",
    summary="The smallest induction motor that carries a repeating load without overheating, stalling or a slow start.",
    task="Motors",
    method_version=4,
    form=form.FORM,
    inputs_type=form.MotorDuty,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("motor", "frame"),
    main_values=("equivalent_torque", "rms_torque", "peak_torque", "run_up_time"),
)
