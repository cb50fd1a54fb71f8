from calculators.core.calculator import Calculator
from calculators.fluid_coupling import diagram, form, formulas, method, rows
from calculators.motors.catalogue import load_motors
from catalogs.models import FluidCoupling, FluidCouplingRating
from catalogs.snapshot import children_of, plain_rows, until_changed


@until_changed
def load_catalogue() -> rows.Catalogue:
    ratings = children_of(FluidCouplingRating)
    # Retired ratings count here: retiring a table must not turn its check into a pass.
    rated_series = set(FluidCouplingRating.objects.values_list("coupling__series", flat=True))
    couplings = plain_rows(
        FluidCoupling,
        rows.Coupling,
        ratings=lambda row: tuple(sorted((rating.speed, rating.max_power) for rating in ratings[row.pk])),
        series_has_ratings=lambda row: row.series in rated_series,
    )
    return rows.Catalogue(load_motors(), couplings)


CALCULATOR = Calculator(
    slug="fluid-coupling",
    title="Fluid coupling drive",
    summary="A motor and a fluid coupling for a geared load, with the working point, the stall point and the start.",
    method_version=1,
    form=form.FORM,
    inputs_type=form.Drive,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("motor", "frame", "coupling"),
    main_values=("design_power", "coupling_slip", "output_speed", "run_up_time"),
)
