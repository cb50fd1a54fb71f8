import pytest
from django.db import DatabaseError
from simple_history.manager import HistoryManager

from catalogs.exporting import export_table
from catalogs.files.reading import FileOptions
from catalogs.importing.applying import StalePlanError, apply_plan
from catalogs.importing.entry_warnings import likely_entry_errors
from catalogs.importing.mapping import map_columns, read_for
from catalogs.importing.plan import Planner
from catalogs.models import ArrestUnit, ChainLiftModel, Motor, TorqueLimiter
from catalogs.tables import tables

pytestmark = pytest.mark.django_db
CLEAN = "series,size,max_torque [N·m],mass [kg]\nMüller,L1,1250.5,2.5\nMüller,L2,4000,\n"
SEMICOLONS = "series;size;max_torque [N·m];mass [kg]\nMüller;L1;1.250,5;2,5\nMüller;L2;4.000;\n"


def plan_for(name, content, number_format="unknown", renamed=None, **fixed):
    table = tables()[name]
    grid = read_for(table, content.encode() if isinstance(content, str) else content, FileOptions())
    columns = map_columns(table, grid, renamed or {}, fixed)
    assert columns.problems == []
    return Planner(table, grid, columns, number_format, "file.csv").make_plan()


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
@pytest.mark.parametrize("name", tables())
def test_export_then_import_changes_nothing(name, file_format):
    plan = plan_for(name, export_table(tables()[name], file_format))
    assert (plan.added, plan.changed, plan.faults, plan.unchanged) == ([], [], [], tables()[name].rows().count())


def test_exports_rebuild_an_empty_catalogue_with_no_warning():
    TorqueLimiter.objects.filter(size="TL40-24").update(source="=HYPERLINK(1)", entered_units={"max_torque": "lbf·ft"})
    before = {name: export_table(table, "csv") for name, table in tables().items()}
    for table in tables().values():
        table.model.objects.all().delete()
    for name, content in before.items():
        plan = plan_for(name, content)
        assert likely_entry_errors(plan) == []
        apply_plan(plan)
    assert {name: export_table(table, "csv") for name, table in tables().items()} == before


def test_an_empty_table_exports_a_template_that_can_be_filled():
    template = export_table(tables()["chain-lift-models"], "csv")
    apply_plan(plan_for("chain-lift-models", template + b"chainlift,Test,60,20,4,12,,,,,\n"))
    assert (ChainLiftModel.objects.get().capacity, ChainLiftModel.objects.get().speed) == (20e3, pytest.approx(0.2))


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\n,,,\n")),
        CLEAN.replace(",", "\t"),
        CLEAN.replace("4000", '"4,000"').replace("1250.5", '"1,250.5"'),
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS.replace("4.000", "4\u00a0000"),
        "Limiters, 2026\nSeries;Müller\n\n" + SEMICOLONS,
        " SERIES , Size,Max  Torque ( kNm ),MASS\nMüller,L1,1.2505,2500 g\nmüller,L2,400 daNm,\n",
    ],
    ids=range(16),
)
def test_files_as_people_save_them_give_the_same_rows(content):
    plan = plan_for("torque-limiters", content)
    assert plan.faults == []
    rows = [(entry.row.series, entry.row.size, entry.row.max_torque, entry.row.mass) for entry in plan.added]
    assert rows == [("Müller", "L1", pytest.approx(1250.5), 2.5), ("Müller", "L2", 4000, None)]


def test_a_truly_ambiguous_number_waits_for_the_user():
    content = "series;size;max_torque [Nm]\nA;1;4,900\n"
    assert "may mean 4.9 or 4900" in plan_for("torque-limiters", content).faults[0].cause
    read = [plan_for("torque-limiters", content, named).added[0].row.max_torque for named in ("point", "comma")]
    assert read == [4900, 4.9]


def test_a_heading_without_a_unit_is_not_guessed():
    table = tables()["screw-jacks"]
    grid = read_for(table, b"series,model,ratio,capacity\nA,1,5:1,2000\n", FileOptions())
    assert "need a unit" in map_columns(table, grid, {}, {}).problems[0]


def test_rows_match_by_key_and_absent_columns_stay():
    plan = plan_for("arrest-units", "series,size,friction_torque [kN·m],recovery_torque\nmotosuiveur, ms1 ,6.2,\n")
    assert list(map(str, plan.changed[0].differences)) == [
        "friction_torque: 6100 N·m → 6.2 kN·m",
        "recovery_torque: 3800 N·m → blank",
    ]
    apply_plan(plan)
    row = ArrestUnit.objects.get(size="MS1")
    assert (row.friction_torque, row.recovery_torque, row.hydraulic_torque, row.quality) == (
        6200,
        None,
        9500,
        "published",
    )
    assert row.history.count() == 2


def test_each_fault_names_row_column_and_cause():
    lines = [
        "A,fast,50,4,1 kW,1500",
        "A,bare,50,4,1 kg,1400",
        "A,gap,50,4,,1400",
        "A,FAST,50,4,1 kW,1400",
        ",x,50,4,1 kW,1400",
    ]
    plan = plan_for("motors", "\n".join(["series,model,frequency [Hz],poles,rated_power,rated_speed [rpm]", *lines]))
    assert [(fault.line, fault.column, fault.cause[:22]) for fault in plan.faults] == [
        (2, "rated_speed", "It must be below the s"),
        (3, "rated_power", "“kg” is a mass, where "),
        (4, "rated_power", "A value is needed."),
        (5, "model", "Row 2 has the same ser"),
        (6, "series", "The cell is blank."),
    ]
    with pytest.raises(ValueError, match="faults"):
        apply_plan(plan)


def test_a_child_row_needs_a_parent_that_can_be_made():
    plan = plan_for("screw-jack-torques", "series,model,ratio,speed [rpm],running_torque [Nm]\nNew,1,5:1,750,1\n")
    assert "capacity: A value is needed." in plan.faults[0].cause
    assert "Import that table first" in plan.faults[0].cause


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("MotoSuiveur,MS7,22500", "changes by about 10 times"),
        ("MotoSuiveur,MS0,2.4", "changes by about 1,000 times"),
        ("MotoSuiveur,MS2,6000", "falls as the size rises"),
        ("MotoSuiveur,MS8,3000000", "leaps"),
        ("New,N1,5000", "no row in arrest series"),
    ],
)
def test_likely_entry_errors_are_warned_of(line, warning):
    assert warning in " ".join(
        likely_entry_errors(plan_for("arrest-units", f"series,size,friction_torque [Nm]\n{line}\n"))
    )


def test_a_failure_part_way_leaves_nothing(monkeypatch):
    def fail(*args, **kwargs):
        raise DatabaseError

    monkeypatch.setattr(HistoryManager, "bulk_history_create", fail)
    with pytest.raises(DatabaseError):
        apply_plan(plan_for("torque-limiters", CLEAN))
    assert TorqueLimiter.objects.count() == 8


def test_a_plan_made_before_another_edit_is_refused():
    plan = plan_for("torque-limiters", CLEAN)
    Motor.objects.update(mass=1)
    with pytest.raises(StalePlanError):
        apply_plan(plan)


def test_planning_takes_the_same_queries_for_any_length(django_assert_num_queries):
    content = export_table(tables()["screw-jack-torques"], "csv")
    with django_assert_num_queries(3):
        plan_for("screw-jack-torques", content)
