import lzma
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from calculators.projects.exchange import export_project, import_project, read_project
from calculators.projects.models import Company, Project
from catalogs.exporting import export_table
from catalogs.models import ArrestUnit, Variator
from catalogs.tables import tables
from sizing_site.commands import CommandFailedError
from sizing_site.startup import prepare
from tests.helpers import FORMAT_1
from tests.processes import COMMAND, environment, migrated, torquesheet
from tests.promises.releases import FIXTURES


def everything():
    return (
        [export_table(table, "csv") for table in tables().values()],
        [(export_project(project), project.updated) for project in Project.objects.all()],
        list(User.objects.values_list("username", "password", "groups__name")),
        list(ArrestUnit.history.values_list("history_date", "history_type")),
        Company.letterhead(),
    )


@pytest.mark.slow
def test_round_trip_through_another_installation(tmp_path, database_url, admin_user):
    import_project(read_project(FORMAT_1), admin_user)
    Company.objects.create(name="Test Engineering", logo=b"\x89PNG\0")
    ArrestUnit.objects.get(size="MS3").delete()
    before = everything()

    def run(*words, **setting):
        done = torquesheet(tmp_path / "home", *words, **setting)
        assert done.returncode == 0, done.stderr
        assert ("1 user, 1 project, " in done.stderr) if words[0] == "backup" else not done.stderr
        return done.stdout

    run("backup", tmp_path / "first", DATABASE_URL=database_url)
    run("restore", tmp_path / "first")  # into a fresh SQLite installation
    second = run("backup").strip()
    Project.objects.all().delete()
    Variator.objects.all().delete()
    User.objects.create_user("later")
    assert "before-restore" in run("restore", second, DATABASE_URL=database_url)
    assert everything() == before
    assert ArrestUnit.objects.create(series="New", size="1").pk > 8


@pytest.mark.slow
def test_an_upgrade_copies_the_file_first_and_an_old_backup_restores(tmp_path):
    assert torquesheet(migrated(tmp_path), "manage", "migrate", "catalogs", "0003").returncode == 0
    for copy in (tmp_path / "backups").iterdir():
        copy.unlink()
    assert torquesheet(tmp_path, "catalog", "export", "motors").returncode == 0
    (old,) = (tmp_path / "backups").glob("before-migration-*")
    with closing(sqlite3.connect(old)) as file:
        assert file.execute("SELECT count(*) FROM django_migrations WHERE app = 'catalogs'").fetchone() == (3,)
    assert torquesheet(tmp_path, "restore", old).returncode == 0

    with closing(sqlite3.connect(old)) as file, file:
        file.execute("INSERT INTO django_migrations VALUES (NULL, 'catalogs', '9999_future', '2099-01-01')")
    assert "later version" in torquesheet(tmp_path, "restore", old).stderr
    old.write_bytes(old.read_bytes()[:9000])
    assert "damaged" in torquesheet(tmp_path, "restore", old).stderr


@pytest.mark.slow
def test_a_restore_takes_the_saves_that_are_still_in_the_log(tmp_path, database_url):
    (folder := tmp_path / "copied").mkdir()
    (live := tmp_path / "live").write_bytes(lzma.decompress((FIXTURES / "backup-1.0.0.sqlite3.xz").read_bytes()))
    with closing(sqlite3.connect(live, isolation_level=None)) as site:
        site.execute("PRAGMA journal_mode=WAL")
        site.execute("UPDATE projects_project SET client = 'Logged'")
        site.execute("INSERT INTO django_migrations VALUES (NULL, 'winch', '0001_initial', '2099-01-01')")
        for end in ("", "-wal"):  # as a killed server leaves them
            shutil.copy(f"{live}{end}", folder / f"left{end}")
    before = {file: file.read_bytes() for file in folder.iterdir()}
    done = torquesheet(tmp_path / "home", "restore", folder / "left", DATABASE_URL=database_url)
    assert {project.client for project in Project.objects.all()} == {"Logged"}
    assert {file: file.read_bytes() for file in folder.iterdir()} == before
    assert "lacks the app: winch" in done.stderr


def test_a_disk_that_takes_no_more_gets_a_sentence_and_keeps_no_file(tmp_path, database_url):
    (folder := tmp_path / "full").mkdir()
    done = subprocess.run(
        ["sh", "-c", 'ulimit -f 200 && exec "$@"', "-", *COMMAND, "backup", folder / "backup"],
        env=environment(tmp_path / "home", DATABASE_URL=database_url, PYTHONDONTWRITEBYTECODE="1"),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr.count("\n")) == (1, 1), done.stderr
    assert f"No backup could be made in {folder}" in done.stderr
    assert list(folder.iterdir()) == []


def test_a_database_from_a_later_release_is_refused(db):
    MigrationRecorder(connection).record_applied("projects", "9999_future")
    with pytest.raises(CommandFailedError, match=r"later version.*projects\.9999_future"):
        prepare()


@pytest.mark.parametrize(("home", "url"), [("mis/typed", ""), (".", ""), ("home", "sqlite:///{}/mistyped.sqlite3")])
def test_a_backup_of_no_site_is_refused_and_leaves_nothing_behind(tmp_path, home, url):
    done = torquesheet(tmp_path / home, "backup", tmp_path / "backup", DATABASE_URL=url.format(tmp_path))
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "There is no site in" in done.stderr


@pytest.mark.slow
def test_a_backup_made_with_a_later_django_axes_restores(tmp_path, database_url):
    (backup := tmp_path / "backup").write_bytes(lzma.decompress((FIXTURES / "backup-1.0.0.sqlite3.xz").read_bytes()))
    with closing(sqlite3.connect(backup)) as file:
        file.executescript(
            """
            INSERT INTO django_migrations VALUES (NULL, 'axes', '9999_future', '2099-01-01');
            CREATE TABLE axes_future (id integer);
            ALTER TABLE axes_accessattempt RENAME COLUMN get_data TO query;
            """
        )
    done = torquesheet(tmp_path / "home", "restore", backup, DATABASE_URL=database_url)
    assert (done.returncode, done.stderr) == (0, "")
    assert Project.objects.exists()
