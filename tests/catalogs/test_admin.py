import pytest
from django.db import IntegrityError

from catalogs.models import ArrestSeries, ArrestUnit, ChainLiftFamily, ChainLiftModel, ShippedRow
from catalogs.seeding import load_shipped
from catalogs.tables import tables
from tests.catalogs.admin_forms import admin_url, edit

pytestmark = pytest.mark.django_db


def ms1():
    return ArrestUnit.objects.get(size="MS1")


@pytest.mark.parametrize("table", tables().values(), ids=tables())
def test_every_table_is_valid_as_shipped_and_opens_in_the_admin(admin_client, table):
    for row in table.rows():
        row.full_clean(validate_unique=False, validate_constraints=False)
        assert table.owner(row).source
        assert row.doubts() == []
    assert admin_client.get(admin_url(table.model, "changelist"), {"q": "1"}).status_code == 200
    assert admin_client.get(admin_url(table.model, "add")).status_code == 200
    if table.model is ChainLiftModel:  # none is shipped
        ChainLiftModel.objects.create(family=ChainLiftFamily.objects.first(), name="Test", pitch=0.06, capacity=2e4)
    before = table.records([table.rows().last()])
    assert "changed successfully" in edit(admin_client, table.rows().last()).text
    assert table.records([table.rows().last()]) == before


def test_an_edit_changes_the_very_next_calculation(admin_client, size):
    assert size("hoist").selection["unit"] == "MS1"
    edit(admin_client, ms1(), friction_torque="4000")
    assert size("hoist").selection["unit"] == "MS2"


def test_a_rating_takes_a_typed_unit_and_keeps_showing_it(admin_client):
    assert "4500 lbf·ft" in edit(admin_client, ms1(), friction_torque="4,500 ft-lbs").text
    assert ms1().friction_torque == pytest.approx(4500 * 1.3558179)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"friction_torque": "0"}, "Leave it blank if it is unknown"),
        ({"friction_torque": "5 kg"}, "where a torque is needed"),
        ({"friction_torque": "1 2 800"}, "grouped in threes"),
        ({"size": "ms2"}, "already has this row"),
    ],
)
def test_the_admin_refuses_a_bad_row(admin_client, changes, cause):
    assert cause in edit(admin_client, ms1(), **changes).text
    assert ms1().friction_torque == 6100


def test_a_factor_below_one_is_refused(admin_client):
    assert "1 or more" in edit(admin_client, ArrestSeries.objects.get(), friction_factor="0.14").text


def test_the_database_refuses_a_zero_rating():
    with pytest.raises(IntegrityError):
        ArrestUnit.objects.update(friction_torque=0)


def test_a_restart_keeps_edits_renames_and_deletions():
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=5000)
    ArrestUnit.objects.filter(size="MS2").update(size="MS2 old")
    ArrestUnit.objects.filter(size="MS3").delete()
    load_shipped()
    assert ms1().friction_torque == 5000
    assert not ArrestUnit.objects.filter(size__in=["MS2", "MS3"])


def test_an_upgrade_adds_new_rows_but_not_over_a_users_own():
    ShippedRow.objects.filter(table="arrest-units").delete()  # as if this release were the first to ship them
    ArrestUnit.objects.exclude(size="MS1").delete()
    ArrestUnit.objects.update(friction_torque=5000)
    load_shipped()
    assert (ArrestUnit.objects.count(), ms1().friction_torque) == (8, 5000)


def test_a_retired_row_is_not_offered(admin_client, size):
    edit(admin_client, ms1(), retired="on")
    assert size("hoist").selection["unit"] == "MS2"


def test_the_search_ignores_case_in_any_script(admin_client):
    ArrestUnit.objects.filter(size="MS1").update(size="Ловитель")
    assert "Ловитель" in admin_client.get("/admin/catalogs/arrestunit/", {"q": "лОВ"}).text
