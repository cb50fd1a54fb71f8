"""Jack M 1, 5:1 lifts 2,000 lbf by 1/25 in a turn. That is 80 lbf·in of work, and takes 80 / 2π = 12.73 lbf·in."""

import pytest
from django.contrib.auth.models import Permission

from catalogs.exporting import export_table
from catalogs.importing.applying import apply_plan
from catalogs.models import Motor, ScrewJack, ScrewJackTorque, Variator
from catalogs.tables import table_of, tables
from tests.catalogs.admin_forms import admin_url, edit
from tests.catalogs.test_import import plan_for
from tests.helpers import page_text

pytestmark = pytest.mark.django_db
LBF_IN = 0.112984829
SAVED = "changed successfully"
JACKS = "series,model,ratio,{}\nUni-Lift M,M 1,5:1,{}\n"
TORQUES = JACKS.format("speed [rpm],running_torque [lbf·in]", "50,{}")
VARIATORS = (
    "series,size,input_power,min_speed [rpm],max_speed [rpm],rating_at_min_speed,rating_at_max_speed\n"
    "A,1,1 kW,200,1000,{}\n"
)
MOTORS = "series,model,frequency [Hz],poles,rated_power,rated_speed [rpm],rated_torque [Nm]\nA,1,50,4,15 kW,1432.4,{}\n"


def jack():
    return ScrewJack.objects.get(model="M 1", ratio="5:1")


def slowest():
    return jack().torques.order_by("speed").first()


def store_impossible_torque():
    ScrewJackTorque.objects.filter(pk=slowest().pk).update(running_torque=10 * LBF_IN)


def act(client, row, action):
    sent = {"_selected_action": [row.pk], "action": action}
    return client.post(admin_url(type(row), "changelist"), sent, follow=True)


def test_no_shipped_row_is_impossible():
    assert {record.fault for table in tables().values() for record in table.records(table.rows())} == {""}


@pytest.mark.parametrize(
    ("name", "content", "possible", "impossible", "column"),
    [
        ("screw-jacks", JACKS.format("static_torque [lbf·in]", "{}"), "12.74", "12.73", "static_torque"),
        ("screw-jack-torques", TORQUES, "12.74", "12.73", "running_torque"),
        # The running torques go from 35 lbf·in down, and the static 48 lbf·in would allow 7,540 lbf.
        ("screw-jacks", JACKS.format("capacity [lbf]", "{}"), "2100", "6000", "capacity"),
        ("screw-jacks", JACKS.format("turns_per_inch", "{}"), "24", "8", "capacity"),
        ("variators", VARIATORS, "1 kW,1000 W", "1 kW,1001 W", "rating_at_max_speed"),
        # 1 kW is 47.75 N·m at 200 rpm, and 9.549 N·m at 1000 rpm.
        ("variators", VARIATORS, "47.7 Nm,", "47.8 Nm,", "rating_at_min_speed"),
        ("variators", VARIATORS, ",9.54 Nm", ",9.56 Nm", "rating_at_max_speed"),
        # 15 kW at 1432.4 rpm is 100 N·m.
        ("motors", MOTORS, "109.9", "110.1", "rated_torque"),
        ("motors", MOTORS, "90.1", "89.9", "rated_torque"),
    ],
    ids=range(9),
)
def test_an_import_is_refused_just_past_the_limit(name, content, possible, impossible, column):
    assert plan_for(name, content.format(possible)).faults == []
    assert [fault.column for fault in plan_for(name, content.format(impossible)).faults] == [column]


def test_the_admin_refuses_each_kind_beside_its_field(admin_client):
    for row, field, typed, cause in (
        (jack(), "static_torque", "10", "127.3 % of the work"),
        (slowest(), "running_torque", "10", "at 50 rpm is too low"),
        (Variator.objects.get(size="3 hp"), "rating_at_max_speed", "6 hp", "200 % of the input power"),
        (Motor.objects.get(model="132M"), "rated_torque", "60", "20.64 % above"),  # 7.5 kW at 1440 rpm is 49.736 N·m
    ):
        assert cause in edit(admin_client, row, **{field: typed}).context["adminform"].form.errors[field][0]


@pytest.mark.parametrize("changes", [{"capacity": "0"}, {"turns_per_inch": "0"}, {"torques-0-speed": ""}])
def test_a_figure_that_is_missing_or_zero_gets_its_own_message(admin_client, changes):
    assert "Please correct the error below" in edit(admin_client, jack(), **changes).text


def test_a_torque_with_no_jack_gets_its_own_message(admin_client):
    page = admin_client.post(admin_url(ScrewJackTorque, "add"), {"speed": "50", "running_torque": "1"})
    assert list(page.context["adminform"].form.errors) == ["jack"]


def test_a_jack_and_its_inline_torques_are_judged_together(admin_client):
    assert "at 50 rpm is too low" in edit(admin_client, jack(), **{"torques-0-running_torque": "10"}).text
    assert "at 50 rpm is too low" in edit(admin_client, jack(), capacity="6000").text
    raised = {f"torques-{index}-running_torque": "40" for index in range(jack().torques.count())}
    assert SAVED in edit(admin_client, jack(), capacity="6000", **raised).text


def test_a_jack_is_held_to_torques_that_its_editor_can_only_see(client, django_user_model):
    user = django_user_model.objects.create_user("editor", is_staff=True)
    user.user_permissions.set(Permission.objects.filter(codename__in=["change_screwjack", "view_screwjacktorque"]))
    client.force_login(user)
    assert "at 50 rpm is too low" in edit(client, jack(), capacity="6000").text


def test_a_retired_torque_does_not_hold_back_its_jack_but_cannot_return(admin_client):
    jack().torques.update(retired=True)
    assert SAVED in edit(admin_client, jack(), capacity="6000").text
    assert jack().fault == ""
    assert "Nothing was changed" in act(admin_client, slowest(), "reinstate").text
    assert slowest().retired


def test_a_revert_or_a_restore_names_what_it_refuses(admin_client):
    def undo(record):
        return admin_client.post(admin_url(ScrewJack, "changes"), {"revert": record.history_id}, follow=True).text

    ScrewJack.objects.filter(pk=jack().pk).update(capacity=jack().capacity * 3)
    jack().save()
    edit(admin_client, jack(), capacity="2000")
    assert "M 1, 5:1, capacity: The running torque at 50 rpm" in undo(jack().history.latest())
    store_impossible_torque()
    jack().delete()
    assert "M 1, 5:1 at 50 rpm, running torque:" in undo(ScrewJack.history.latest())
    assert ScrewJack.objects.count() == 19


def test_a_stored_fault_is_in_the_record_for_no_query_a_row(django_assert_num_queries):
    store_impossible_torque()
    table = table_of(ScrewJack)
    with django_assert_num_queries(2):
        faults = {record.label: record.fault for record in table.records(table.offered()) if record.fault}
    assert faults == {
        "M 1, 5:1": "The running torque at 50 rpm is too low for the capacity and turns per inch: "
        "the jack would give out 127.3 % of the work that it takes."
    }


def test_a_stored_fault_is_shown(admin_client):
    store_impossible_torque()
    for address in (
        "/catalogues/screw-jacks/",
        "/catalogues/screw-jack-torques/",
        admin_url(ScrewJack, "changelist"),
        admin_url(ScrewJack, "change", jack().pk),
    ):
        assert page_text(admin_client.get(address)).count("127.3 % of the work") == 1


def test_a_stored_fault_does_not_stop_its_tables_export_from_importing():
    store_impossible_torque()
    for name in ("screw-jacks", "screw-jack-torques"):
        plan = plan_for(name, export_table(tables()[name], "csv"))
        assert (plan.faults, plan.changed) == ([], [])
    assert plan_for("screw-jack-torques", TORQUES.format(9)).faults[0].column == "running_torque"


@pytest.mark.parametrize("way", ["form", "action", "import"])
def test_a_stored_fault_can_be_retired_but_not_put_back(admin_client, way):
    store_impossible_torque()
    if way == "form":
        edit(admin_client, jack(), retired="on")
    elif way == "action":
        act(admin_client, jack(), "retire")
    else:
        apply_plan(plan_for("screw-jacks", JACKS.format("retired", "yes")))
    assert jack().retired
    edit(admin_client, jack(), retired=False)
    act(admin_client, jack(), "reinstate")
    assert jack().retired
    assert plan_for("screw-jacks", JACKS.format("retired", "no")).faults
    assert SAVED in edit(admin_client, jack(), retired=False, **{"torques-0-running_torque": "35"}).text
