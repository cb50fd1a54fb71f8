"""Real servers and commands on the suite's database, SQLite or PostgreSQL."""

import contextlib
import json
import os
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

import pytest
from django.contrib.auth.hashers import PBKDF2PasswordHasher

from calculators.projects.models import Project, Revision, Selection
from catalogs.models import ArrestUnit, Motor
from tests.catalogs.admin_forms import edit
from tests.helpers import example
from tests.processes import COMMAND, environment, serving
from tests.visitor import Visitor

HOIST = example("hoist")


@pytest.fixture
def engineer(database_url, django_user_model):
    password = PBKDF2PasswordHasher().encode("secret", "a-salt-of-enough-length-here")
    return django_user_model.objects.create(username="engineer", password=password)


def signed_in(server):
    visitor = Visitor(server.url)
    visitor.sign_in("engineer", "secret")
    return visitor


@pytest.mark.slow
def test_two_servers_agree_right_after_an_edit(tmp_path, database_url, admin_client):
    with (
        serving(tmp_path / "a", DATABASE_URL=database_url) as one,
        serving(tmp_path / "b", DATABASE_URL=database_url) as two,
    ):
        visitors = [Visitor(one.url), Visitor(two.url)]
        for rating, pick in (("6100", "MS1"), ("4000", "MS2"), ("4500", "MS1")):
            edit(admin_client, ArrestUnit.objects.get(size="MS1"), friction_torque=rating)
            assert [json.loads(each.api("hoist", HOIST))["selection"]["unit"] for each in visitors] == [pick, pick]


@pytest.mark.slow
def test_sixteen_clients_calculate_save_and_print_without_an_error(tmp_path, database_url, engineer):
    with serving(tmp_path, "--workers", "2", DATABASE_URL=database_url) as server:
        signed_in(server).save("hoist", HOIST, name="Shared", new_project="Dock")
        editing = {"editing": Revision.objects.get().pk}

        def work(number):
            visitor = signed_in(server)
            for turn in range(3):
                inputs = HOIST | {"load": f"{1000 + 100 * number + turn} kg"}
                assert b"MotoSuiveur" in visitor.type_into("hoist", inputs)
                page = visitor.save("hoist", inputs | editing, note=f"{number}.{turn}")
            assert visitor.send("GET", f"{page}1/report.pdf").content.startswith(b"%PDF")

        with ThreadPoolExecutor(16) as pool:
            list(pool.map(work, range(16)))
        assert "ERROR" not in server.log.read_text()
    assert sorted(Revision.objects.values_list("number", flat=True)) == list(range(1, 50))


@pytest.mark.slow
def test_killing_the_server_among_saves_leaves_each_whole_or_absent(tmp_path, database_url, engineer):
    confirmed = []
    with serving(tmp_path, DATABASE_URL=database_url) as server, ThreadPoolExecutor(4) as pool:

        def keep_saving(visitor):
            with contextlib.suppress(OSError, HTTPException):
                for _ in range(500):
                    confirmed.append(visitor.save("hoist", HOIST, name="Hoist", new_project="Dock"))

        savers = [pool.submit(keep_saving, signed_in(server)) for _ in range(4)]
        while len(confirmed) < 20 and not all(saver.done() for saver in savers):
            time.sleep(0.01)
        os.killpg(server.pid, signal.SIGKILL)
    assert [saver.result() for saver in savers] == [None] * 4
    assert Project.objects.count() == Selection.objects.count() == Revision.objects.count() >= len(confirmed) >= 20
    assert {selection.current.sheet.headline for selection in Selection.objects.all()} == {"MotoSuiveur MS1, friction"}


# Runs the real import, and kills its own process once a part of the rows is written.
DIE_MID_IMPORT = """
import os, signal, sys
from sizing_site import cli
from sizing_site.commands.progress import ProgressLine
ProgressLine.__call__ = lambda self, stage, done, total: stage == "Saving" and os.kill(os.getpid(), signal.SIGKILL)
cli.main(["catalog", "import", "motors", sys.argv[1]])
"""


@pytest.mark.slow
def test_a_kill_during_an_import_leaves_none_of_it(tmp_path, database_url):
    file = tmp_path / "motors.csv"
    lines = (f"Test,{number},50,4,{number} kW,1450" for number in range(1, 1201))
    file.write_text("\n".join(["series,model,frequency [Hz],poles,rated_power,rated_speed [rpm]", *lines]))
    setting = environment(tmp_path, DATABASE_URL=database_url)
    assert subprocess.run([COMMAND[0], "-c", DIE_MID_IMPORT, file], env=setting).returncode == -signal.SIGKILL
    assert (Motor.objects.count(), Motor.history.count()) == (210, 210)
    subprocess.run([*COMMAND, "catalog", "import", "motors", file], env=setting, check=True, capture_output=True)
    assert Motor.objects.count() == 1410
