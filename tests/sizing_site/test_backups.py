import sqlite3
from contextlib import closing

from django.contrib.auth.models import User

from calculators.projects.exchange import export_project, import_project, read_project
from calculators.projects.models import Company, Project
from catalogs.exporting import export_table
from catalogs.models import ArrestUnit, Variator
from catalogs.tables import tables
from tests.helpers import FORMAT_1
from tests.processes import torquesheet


def everything():
    return (
        [export_table(table, "csv") for table in tables().values()],
        [(export_project(project), project.updated) for project in Project.objects.all()],
        list(User.objects.values_list("username", "password", "groups__name")),
        list(ArrestUnit.history.values_list("history_date", "history_type")),
        Company.letterhead(),
    )


def test_round_trip_through_another_installation(tmp_path, database_url, admin_user):
    import_project(read_project(FORMAT_1), admin_user)
    Company.objects.create(name="Test Engineering", logo=b"\x89PNG\0")
    ArrestUnit.objects.get(size="MS3").delete()
    before = everything()

    def run(*words, **setting):
        done = torquesheet(tmp_path / "home", *words, **setting)
        assert (done.returncode, done.stderr) == (0, "")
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


def test_an_upgrade_copies_the_file_first_and_an_old_backup_restores(tmp_path):
    assert torquesheet(tmp_path, "manage", "migrate", "catalogs", "0003").returncode == 0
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
