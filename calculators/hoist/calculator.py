from calculators.core.calculator import Calculator
from calculators.hoist import checklist, diagram, form, formulas, method
from calculators.hoist.catalogue import load_catalogue

CALCULATOR = Calculator(
    slug="hoist",
    title="Hoist load arrester",
    summary="The unit on the drum shaft that stops a falling load, friction or hydraulic, with its torque limiter.",
    task="Lifting",
    method_version=4,
    form=form.FORM,
    inputs_type=form.Hoist,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("arrest_type", "unit", "limiter"),
    main_values=("static_torque", "unit_speed", "required_torque"),
    lifts=True,
    see_also=(("No drum or gearbox yet? Size the whole hoist.", "hoist-mechanism"),),
)
