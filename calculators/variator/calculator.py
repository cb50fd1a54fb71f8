from calculators.core.calculator import Calculator
from calculators.drive_train.catalogue import load_gearing
from calculators.variator import checklist, diagram, form, formulas, method, ratings, rows
from catalogs.models import ServiceFactor, Variator, VariatorPartNumber, VariatorReducer
from catalogs.snapshot import plain_rows, until_changed
from catalogs.tables import table_of


@until_changed
def load_catalogue() -> rows.Catalogue:
    columns = table_of(Variator).columns
    reducers = plain_rows(VariatorReducer, rows.Reducer, proven_torque=lambda row: None)
    return rows.Catalogue(
        plain_rows(
            Variator,
            rows.Unit,
            rating_at_min_speed=columns["rating_at_min_speed"].amount,
            rating_at_max_speed=columns["rating_at_max_speed"].amount,
        ),
        plain_rows(ServiceFactor, rows.Band),
        tuple(map(ratings.with_its_bound_apart, reducers)),
        plain_rows(VariatorPartNumber, rows.Pattern),
        load_gearing(),
    )


CALCULATOR = Calculator(
    slug="variator",
    title="Disc variator",
    summary="A variable-speed drive checked at both ends of its range, with its reducer and part number.",
    task="Driving",
    method_version=2,
    form=form.FORM,
    inputs_type=form.Duty,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("size", "reducer_ratio", "part_number", "reducer"),
    main_values=("service_factor", "design_power_at_min_speed", "design_power_at_max_speed"),
)
