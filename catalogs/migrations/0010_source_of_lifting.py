from importlib import import_module
from typing import Any
from uuid import uuid4

from django.db import migrations

earlier = import_module("catalogs.migrations.0006_fill_new_columns")

SOURCE = (
    "{} catalogue, as transcribed in zavodelevator/motovario_mr; that it may lift loads is our assumption, "
    "as the maker's page on critical uses {}"
)


def correct_source(apps: Any, schema_editor: Any) -> None:
    """A source that has been edited stays as it is."""
    earlier.rows_of(apps, schema_editor, "CatalogueState").update(stamp=uuid4().hex)
    rows, history = (
        earlier.rows_of(apps, schema_editor, model) for model in ("ReducerSeries", "HistoricalReducerSeries")
    )
    for series in ("Motovario H", "Motovario B"):
        for row in rows.filter(series=series, source=SOURCE.format(series, "could not be read")):
            earlier.record(history, row, "Found before an upgrade")
            row.source = SOURCE.format(series, "says nothing of lifting")
            row.save()
            earlier.record(history, row, "Shipped with Torquesheet")


class Migration(migrations.Migration):
    dependencies = [("catalogs", "0009_other_makers_jacks")]

    operations = [migrations.RunPython(correct_source, migrations.RunPython.noop)]
