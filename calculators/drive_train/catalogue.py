"""Reads the drive train's tables. Only a calculator's `calculator.py` imports this."""

from typing import Any

from calculators.drive_train import rows
from calculators.motors.catalogue import load_motors, load_site_factors
from catalogs import models
from catalogs.snapshot import plain_rows, until_changed


@until_changed
def load_gearing() -> rows.Gearing:
    return rows.Gearing(
        plain_rows(models.Reducer, rows.Reducer),
        plain_rows(models.ReducerSeries, rows.ReducerSeries),
        plain_rows(models.DriveServiceFactor, rows.ServiceFactor),
        plain_rows(models.ReducerThermalFactor, rows.ThermalFactor),
    )


def drive_tables() -> dict[str, Any]:
    """Return the fields of a `DriveCatalogue`."""
    return {
        "motors": load_motors(),
        "site_factors": load_site_factors(),
        "gearing": load_gearing(),
        "brakes": plain_rows(models.Brake, rows.Brake),
        "inverters": plain_rows(models.Inverter, rows.Inverter),
    }
