"""Time, memory and queries at one size and at ten times that. Each case is rolled back."""

import gc
import time
import tracemalloc

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.test import Client

from calculators.batch.cases import read_batch
from calculators.batch.running import result_table, run_case
from calculators.core.text import Display
from calculators.projects.models import Project, Selection
from calculators.projects.saving import add_revision
from calculators.service import calculate, calculators
from catalogs.files.reading import FileOptions
from catalogs.importing.applying import apply_plan
from catalogs.importing.entry_warnings import likely_entry_errors
from catalogs.importing.mapping import map_columns, read_for
from catalogs.importing.plan import Planner
from catalogs.models import Reducer
from catalogs.models.state import mark_changed
from catalogs.tables import tables
from tests.benchmarks.measuring import against, load_of, table, varied

client = Client(SERVER_NAME="localhost")


def _post(slug, inputs):
    assert client.post(f"/api/v1/calculators/{slug}", {"inputs": inputs}, "application/json").status_code == 200


def importing(count):
    headings = "series,model,frequency [Hz],poles,rated_power [kW],rated_speed [rpm],starting_ratio,breakdown_ratio"
    lines = (f"Bench,M{number},50,4,{0.5 + 100 * number / count},1470,2.5,3" for number in range(count))
    content, motors = "\n".join([headings, *lines]).encode(), tables()["motors"]

    def work():
        grid = read_for(motors, content, FileOptions())
        plan = Planner(motors, grid, map_columns(motors, grid, {}, {}), "point", "bench.csv").make_plan()
        likely_entry_errors(plan)
        apply_plan(plan)

    return work


def gearing(count):
    """The shipped reducers again under other names, each copy a little stronger."""
    shipped = list(Reducer.objects.values())
    for copy in range(1, count // len(shipped)):
        Reducer.objects.bulk_create(
            Reducer(
                **row | {"id": None, "size": f"{row['size']}-{copy}", "rated_torque": row["rated_torque"] * 1.02**copy}
            )
            for row in shipped
        )
    return lambda: _post("gearmotor", varied("gearmotor", 1))


def tracing(count):
    """Both sizes last over ten minutes, since only then is the worst stretch looked for."""
    samples = (f"{number * 0.05:.2f};{30 + number % 977 / 20:.2f}" for number in range(count))
    line = "|".join(("time [s];torque [Nm]", *samples))
    return lambda: _post("motor-duty", {"segments": line})


def choosing(count):
    importing(count)()
    return lambda: _post("motor-duty", varied("motor-duty", 1) | {"motor_series": "Bench"})


def segments(count):
    rows = [{"duration": "0.1 s", "torque": f"{load_of('motor-duty', turn)} Nm"} for turn in range(count)]
    return lambda: _post("motor-duty", {"segments": rows})


def batch_rows(count):
    hoist, headings = calculators()["hoist"], "load [kg],reeving,drum_diameter [mm],gearbox_ratio,motor_speed [rpm]"
    content = "\n".join([headings, *(f"{load_of('hoist', turn)},2,250,60,3000" for turn in range(count))]).encode()

    def work():
        batch, catalogue = read_batch(hoist, content, FileOptions()), hoist.load_catalogue()
        result_table(hoist, batch, [run_case(hoist, catalogue, case)[0] for case in batch.cases], "csv")

    return work


def selections(count):
    project = Project.objects.create(name="Bench", owner=User.objects.create_user("bench"))
    for turn in range(count):
        selection = Selection(project=project, name=str(turn), calculator="hoist")
        add_revision(selection, calculate("hoist", varied("hoist", turn)), Display(), project.owner)
    client.force_login(project.owner)

    def work():
        mark_changed()  # so that every selection is run again
        assert client.get(project.get_absolute_url()).status_code == 200

    return work


def _undone(work):
    with transaction.atomic():
        work()
        transaction.set_rollback(True)


def measure(case, count, repeats):
    """The small size is repeated, so that both sizes are timed over about as long."""
    with transaction.atomic():
        work, times = case(count), []
        _undone(work)
        for _ in range(5):
            gc.collect()
            start = time.perf_counter()
            for _ in range(repeats):
                _undone(work)
            times.append((time.perf_counter() - start) / repeats)
        queries = []
        with connection.execute_wrapper(lambda execute, *call: queries.append(1) or execute(*call)):
            tracemalloc.start()
            _undone(work)
            memory = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
        transaction.set_rollback(True)
    client.cookies.clear()
    return min(times) * 1000, memory, len(queries)


def run(home):
    rows = []
    for name, case, count in (
        ("A gearmotor among reducers", gearing, 880),
        ("Choosing among motors", choosing, 1500),
        ("Segments of a cycle", segments, 500),
        ("Samples of a trace", tracing, 20_000),
        ("Batch rows", batch_rows, 200),
        ("Saved selections, all run again", selections, 100),
        ("Importing motors", importing, 1500),
    ):
        small, large = measure(case, count, 10), measure(case, 10 * count, 1)
        growth = (against(large[index] / small[index], most=12) for index in (0, 1))
        queries = f"{small[2]} → {large[2]}" + " (**missed**)" * (large[2] > small[2])
        rows.append((f"{name}: {count:,} → {10 * count:,}", f"{small[0]:,.0f} → {large[0]:,.0f}", *growth, queries))
    table(("Case", "Best of 5, ms", "Time ratio", "Memory ratio", "Queries"), rows)
