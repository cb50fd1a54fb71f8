from calculators.core.calculator import Calculator
from calculators.fluid_coupling import checklist, diagram, form, formulas, method, rows
from calculators.motors.catalogue import load_motors
from catalogs.models import FluidCoupling, FluidCouplingRating
from catalogs.snapshot import children_of, plain_rows, until_changed


@until_changed
def load_catalogue() -> rows.Catalogue:
    ratings = children_of(FluidCouplingRating)
    couplings = plain_rows(
        FluidCoupling,
        rows.Coupling,
        ratings=lambda row: tuple(sorted((rating.speed, rating.max_power) for rating in ratings[row.pk])),
    )
    return rows.Catalogue(load_motors(), couplings)


CALCULATOR = Calculator(
    slug="fluid-coupling",
    title="Fluid coupling drive",
    summary="A motor and a fluid coupling for a geared load, with the working point, the stall point and the start.",
    task="Motors",
    method_version=3,
    form=form.FORM,
    inputs_type=form.Drive,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("motor", "frame", "coupling"),
    main_values=("design_power", "coupling_slip", "output_speed", "run_up_time"),
)
