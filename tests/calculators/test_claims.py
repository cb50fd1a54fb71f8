"""A sheet claims no more than it knows: an assumption is named as one, and a specification holds no unknown."""

import math

import pytest
from django.db import transaction

from calculators.core.form import InputError
from calculators.core.text import Amount, Display
from calculators.service import calculate, calculators
from catalogs.tables import tables
from tests.helpers import SLUGS, check, example, notes, value

pytestmark = pytest.mark.django_db
LIFTING = ["hoist-mechanism", "screw-jack", "chain-lift", "gearmotor"]


def order_text(sheet, role):
    return " ".join(Display().text(next(part for part in sheet.parts if part.role == role).specification).split())


@pytest.mark.parametrize("slug", LIFTING)
def test_lifting_passes_only_as_a_stated_assumption(size, slug):
    sheet = size(slug)
    lifting = check(sheet, "Reducer for lifting")
    assert (lifting.status, lifting.detail[0].startswith("It is assumed")) == ("pass", True)
    assert lifting.detail in [note.text for note in sheet.notes_of("assumption")]


@pytest.mark.parametrize(
    "changes",
    [{}, {"reducer_efficiency": "90 %"}, {"poles": "12"}],
    ids=["catalogued", "to specification", "with no motor"],
)
def test_every_reducers_order_text_states_the_hanging_load(size, changes):
    # 4,000 kg × 9.81 m/s² on a pinion of 60 mm radius are 2,354 N·m.
    assert "hanging load of 2,354 N·m" in order_text(size("chain-lift", **changes), "Reducer")


def test_a_level_conveyors_reducer_is_not_ordered_for_lifting(size):
    sheet = size("gearmotor", slope="0°")
    assert "hanging" not in order_text(sheet, "Reducer") + notes(sheet)


@pytest.mark.parametrize(
    ("slug", "name", "typed", "assumed"),
    [
        *((slug, "torque_margin", "1.37", "margin of 1.25 on the starting torques is assumed") for slug in LIFTING),
        *((slug, "brake_factor", "1.73", "brake factor of 2 is assumed") for slug in LIFTING),
        *((slug, "brake_delay", "0.073 s", "brake delay of 0.1 s is assumed") for slug in LIFTING),
        ("motor-duty", "breakdown_margin", "1.37", "margin of 1.25 on torque is assumed"),
        ("screw-jack", "screw_yield", "437 MPa", "yields at 350 MPa"),
        ("chain-lift", "load_sharing", "83 %", "share the load equally"),
    ],
)
def test_a_margin_is_an_assumption_only_until_it_is_typed(size, slug, name, typed, assumed):
    assert assumed in notes(size(slug))
    assert [text for text in (typed, assumed) if text in notes(size(slug, **{name: typed}))] == []


def test_an_inverter_with_no_brake_is_told_the_power_that_comes_back(size):
    sheet = size("gearmotor", slope="0°", control="inverter", motor="3 kW 4-pole", ramp_time="2 s")
    motor = next(row for row in calculators()["gearmotor"].load_catalogue().motors if row.record in sheet.rows)
    inertia = motor.inertia + 2500 * (0.315 / 2 / sheet.selection["reducer_ratio"]) ** 2
    assert value(sheet, "returned_power") == pytest.approx(inertia * (math.tau * motor.rated_speed) ** 2 / 2)
    assert "W peak" in order_text(sheet, "Braking resistor").replace("\N{NO-BREAK SPACE}", " ")


def variants_of(slug):
    """The example with each kind of drive, as the search finds it and with its parts named."""
    inputs = calculators()[slug].form.inputs
    named = {name: text for pin in calculate(slug, example(slug)).shown_pins() for name, text in pin.items()}
    own_reducer = {"reducer": None, "reducer_ratio": None, "reducer_efficiency": "90 %"}
    drives = [{}, {"control": "inverter"}, {"control": "direct"}, own_reducer, {"brake_series": "SIBRE TE"}]
    drives += [{"control": "inverter", "slope": "0°"}, {"poles": "12", "motor": None}]
    return [example(slug) | pins | drive for drive in drives if drive.keys() <= inputs.keys() for pins in ({}, named)]


def unknowns_in_order_texts(slug, variants, may_be_refused=False):
    for inputs in variants:
        try:
            parts = calculate(slug, inputs, with_headroom=False).parts
        except InputError:
            if may_be_refused:
                continue
            raise
        for part in parts:
            if any(isinstance(item, Amount) and item.value is None for item in part.specification):
                yield part.role, Display().text(part.specification)


@pytest.mark.parametrize("slug", SLUGS)
def test_no_order_text_holds_an_unknown(slug):
    assert list(unknowns_in_order_texts(slug, variants_of(slug))) == []


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_no_order_text_holds_an_unknown_whichever_rating_is_blank(slug):
    variants, found = variants_of(slug), []
    used = {row.table for inputs in variants for row in calculate(slug, inputs).rows}
    # A constraint keeps these from being blank on their own.
    needed = {
        ("fluid-couplings", "diameter"),
        ("fluid-couplings", "torque_coefficient"),
        ("screw-jacks", "turns_per_inch"),
    }
    for table in map(tables().get, sorted(used)):
        for column in table.figure_columns:
            if column.field.null and (table.name, column.name) not in needed:
                with transaction.atomic():
                    table.model.objects.update(**{column.name: None})
                    found += [
                        (column.name, *each) for each in unknowns_in_order_texts(slug, variants, may_be_refused=True)
                    ]
                    transaction.set_rollback(True)
    assert found == []


@pytest.mark.parametrize(
    ("quote", "verdict"),
    [
        ({"motor_inertia": "0.04 kg·m²"}, "provisional"),
        ({"motor_breakdown_ratio": "4.4"}, "provisional"),
        ({"motor_inertia": "0.0803 kg·m²"}, "selected"),  # the catalogue's own
        ({"motor_stall_time": "100 s"}, "selected"),
    ],
    ids=str,
)
def test_a_motor_quote_that_is_harder_on_the_other_parts_is_not_overruled_in_silence(size, quote, verdict):
    sheet = size("hoist-mechanism", motor="9.2 kW 4-pole", **quote)
    assert (sheet.verdict, "The catalogue overrules" in notes(sheet)) == (verdict, verdict == "provisional")
