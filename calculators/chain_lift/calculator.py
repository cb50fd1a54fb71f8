from calculators.chain_lift import checklist, diagram, form, formulas, method, rows
from calculators.core.calculator import Calculator
from calculators.drive_train.catalogue import drive_tables
from calculators.drive_train.method import SELECTS
from catalogs.models import ChainLiftFamily, ChainLiftModel
from catalogs.snapshot import plain_rows, until_changed


@until_changed
def load_catalogue() -> rows.Catalogue:
    return rows.Catalogue(
        families=plain_rows(ChainLiftFamily, rows.Family),
        models=plain_rows(ChainLiftModel, rows.Model),
        **drive_tables(),
    )


CALCULATOR = Calculator(
    slug="chain-lift",
    title="Rigid-chain lift",
    summary="Thrust, strand length, duty class, motor, reducer and brake for a platform on rigid chains.",
    task="Lifting",
    method_version=3,
    form=form.FORM,
    inputs_type=form.Lift,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("duty", "model", *SELECTS),
    main_values=("column_force", "drive_moment", "output_power", "links"),
    lifts=True,
    new_rows=form.new_model,
)
