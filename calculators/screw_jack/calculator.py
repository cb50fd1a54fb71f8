import math

from calculators.core.calculator import Calculator
from calculators.drive_train import rows as drive_rows
from calculators.drive_train.catalogue import drive_tables
from calculators.drive_train.method import SELECTS
from calculators.screw_jack import checklist, diagram, form, formulas, method, rows
from catalogs.models import JackArrangement, ScrewJack, ScrewJackTorque, ShaftCoupling
from catalogs.snapshot import children_of, plain_rows, until_changed


@until_changed
def load_catalogue() -> rows.Catalogue:
    torques = children_of(ScrewJackTorque)
    jacks = plain_rows(
        ScrewJack,
        rows.Jack,
        columns=lambda row: tuple(sorted((column.speed, column.running_torque) for column in torques[row.pk])),
        travel=lambda row: next(iter(row.travels.values()), math.nan),
    )
    return rows.Catalogue(
        jacks=jacks,
        arrangements=plain_rows(JackArrangement, rows.Arrangement),
        couplings=plain_rows(ShaftCoupling, drive_rows.ShaftCoupling),
        **drive_tables(),
    )


CALCULATOR = Calculator(
    slug="screw-jack",
    title="Screw jack system",
    summary="Jacks on one drive: the model and ratio, buckling, and the motor, reducer, brake and couplings.",
    task="Lifting",
    method_version=3,
    form=form.FORM,
    inputs_type=form.JackSystem,
    example=form.EXAMPLE,
    book=formulas.BOOK,
    checklist=checklist.CHECKLIST,
    not_covered=checklist.NOT_COVERED,
    load_catalogue=load_catalogue,
    method=method.size,
    draw=diagram.draw,
    selects=("model", "jack_ratio", *SELECTS, "coupling"),
    main_values=("input_speed", "system_running_torque", "system_starting_torque", "system_power"),
    system="us",
    lifts=True,
)
