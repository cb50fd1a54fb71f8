"""Gives the shipped motors their voltage, where they still hold what release 1.1.0 shipped.

The figures are frozen here, because the shipped files move on. The inverters are left to `catalogs.seeding`.
"""

import csv
from collections.abc import Iterator
from importlib import import_module
from typing import Any
from uuid import uuid4

from django.db import migrations

earlier = import_module("catalogs.migrations.0006_fill_new_columns")

SEW_SOURCE = "SEW-Eurodrive DRN gearmotor catalogue (IE3), 24832936/EN, 09/2018, pp. 863 to 870, 400 V 50 Hz"
SEW = """\
model,frame,poles,kW,rpm,rated_torque,starting_ratio,breakdown_ratio,pull_up_ratio,inertia,mass,A,current_ratio,%
DRN63MS2 0.18 kW,63,2,0.18,2725,0.63,2.6,2.6,2.6,,,0.465,4.2,65.9
DRN63M2 0.25 kW,63,2,0.25,2755,0.87,2.7,2.7,2.6,,,0.57,4.9,69.7
DRN71MS2 0.37 kW,71,2,0.37,2810,1.26,3.1,3.1,2.7,,,0.87,5.4,73.8
DRN71M2 0.55 kW,71,2,0.55,2825,1.86,3.2,3.2,3.0,,,1.24,5.9,77.8
DRN80MS2 0.75 kW,80,2,0.75,2855,2.5,2.8,2.9,2.5,,,1.58,5.9,81.4
DRN80M2 1.1 kW,80,2,1.1,2860,3.65,3.0,2.9,2.5,,,2.2,6.6,83.0
DRN90S2 1.5 kW,90,2,1.5,2886,4.95,2.7,2.9,2.5,,,3.1,6.6,84.2
DRN90L2 2.2 kW,90,2,2.2,2905,7.2,2.5,3.0,2.1,,,4.3,7.4,85.9
DRN100LM2 3 kW,100,2,3,2894,9.9,3.3,3.5,2.6,,,5.8,7.7,87.2
DRN112M2 4 kW,112,2,4,2948,13,2.9,3.3,1.3,,,7.5,10.6,88.1
DRN132S2 5.5 kW,132,2,5.5,2935,17.9,3.0,3.7,2.1,,,9.4,10.0,89.2
DRN132S2 7.5 kW,132,2,7.5,2936,24.5,3.3,3.4,2.0,,,14.1,9.6,90.1
DRN63MS4 0.12 kW,63,4,0.12,1380,0.83,2.7,2.7,2.6,,,0.4,3.6,64.8
DRN63M4 0.18 kW,63,4,0.18,1375,1.25,2.6,2.6,2.6,,,0.57,3.7,69.9
DRN71MS4 0.25 kW,71,4,0.25,1405,1.7,2.5,2.5,2.3,,,0.72,4.3,73.5
DRN71M4 0.37 kW,71,4,0.37,1415,2.5,2.8,2.8,2.4,,,1.02,4.8,77.3
DRN80MK4 0.55 kW,80,4,0.55,1435,3.65,2.7,3.1,2.1,,,1.29,6.1,80.8
DRN80M4 0.75 kW,80,4,0.75,1440,4.95,3.1,3.4,2.7,,,1.75,6.7,82.9
DRN90S4 1.1 kW,90,4,1.1,1455,7.2,2.7,3.3,2.1,,,2.55,6.9,84.5
DRN90L4 1.5 kW,90,4,1.5,1461,9.8,2.7,3.3,2.0,,,3.4,7.5,85.6
DRN100LS4 2.2 kW,100,4,2.2,1450,14.5,2.9,3.3,2.2,,,4.75,7.1,86.9
DRN100L4 3 kW,100,4,3,1456,19.7,3.4,3.7,2.3,,,6.4,8.2,87.8
DRN112M4 4 kW,112,4,4,1464,26,2.4,3.6,1.6,,,7.9,8.2,88.7
DRN132S4 5.5 kW,132,4,5.5,1461,36,2.8,3.5,2.2,,,10.5,8.3,89.6
DRN132M4 7.5 kW,132,4,7.5,1468,49,3.1,3.3,2.4,,,15.2,7.8,90.4
DRN132L4 9.2 kW,132,4,9.2,1470,60,3.7,3.7,1.8,,,18.7,8.4,91.0
DRN160M4 11 kW,160,4,11,1473,71,2.6,3.0,2.2,,,21,7.3,91.4
DRN160L4 15 kW,160,4,15,1474,97,3.0,3.4,2.0,,,29,8.0,92.1
DRN180M4 18.5 kW,180,4,18.5,1478,120,3.6,3.6,2.9,,,33.5,9.5,92.6
DRN180L4 22 kW,180,4,22,1477,142,3.5,3.4,2.1,,,38.5,9.6,93.0
DRN200L4 30 kW,200,4,30,1480,194,2.9,3.3,2.5,,,56,8.2,93.6
DRN225S4 37 kW,225,4,37,1482,240,3.0,2.7,2.3,,,64,8.4,93.9
DRN225M4 45 kW,225,4,45,1482,290,3.0,2.7,2.2,,,81,8.8,94.2
DRN250M4 55 kW,250,4,55,1482,355,4.0,2.9,2.5,,,104,8.2,94.6
DRN280S4 75 kW,280,4,75,1482,485,3.7,2.9,2.6,,,143,7.6,95.0
DRN280M4 90 kW,280,4,90,1481,580,3.6,2.7,2.0,,,161,7.7,95.2
DRN315S4 110 kW,315,4,110,1488,710,2.9,3.1,2.1,,,189,6.7,95.5
DRN315M4 132 kW,315,4,132,1487,850,2.7,2.9,2.0,,,230,6.5,95.6
DRN315L4 160 kW,315,4,160,1486,1030,2.7,2.8,2.0,,,275,6.5,95.9
DRN315H4 200 kW,315,4,200,1489,1280,3.7,3.8,2.8,,,355,8.1,96.0
DRN63MR6 0.09 kW,63,6,0.09,920,0.93,2.7,2.8,2.6,,,0.36,2.9,55.0
DRN63M6 0.12 kW,63,6,0.12,870,1.32,1.9,1.9,1.8,,,0.4,2.6,57.7
DRN71MS6 0.18 kW,71,6,0.18,915,1.88,1.9,2.2,1.9,,,0.55,3.4,63.9
DRN71M6 0.25 kW,71,6,0.25,915,2.6,2.0,2.3,1.9,,,0.76,3.4,68.6
DRN80MK6 0.37 kW,80,6,0.37,935,3.8,2.1,2.4,2.1,,,1.05,4.1,73.5
DRN90SR6 0.55 kW,90,6,0.55,966,5.4,2.3,2.8,2.2,,,1.52,5.2,77.2
DRN90S6 0.75 kW,90,6,0.75,957,7.5,2.0,2.4,2.0,,,2,4.8,78.9
DRN90L6 1.1 kW,90,6,1.1,957,11,2.4,2.8,2.3,,,2.95,5.0,81.0
DRN100L6 1.5 kW,100,6,1.5,961,14.9,2.2,2.9,2.2,,,4.1,4.7,82.5
DRN112M6 2.2 kW,112,6,2.2,973,21.5,2.4,3.2,1.9,,,5.5,6.5,84.3
DRN132S6 3 kW,132,6,3,974,29.5,2.6,3.4,2.5,,,7.4,6.2,85.6
DRN132S6 4 kW,132,6,4,968,39.5,2.5,3.2,2.5,,,9.7,5.5,86.8
DRN132L6 5.5 kW,132,6,5.5,975,54,2.7,2.8,2.5,,,13.8,5.6,88.0
DRN160M6 7.5 kW,160,6,7.5,979,73,2.7,4.0,1.6,,,15.8,8.2,89.1
DRN71MSR8 0.09 kW,71,8,0.09,695,1.24,2.3,2.6,2.3,0.000829,6.8,0.435,2.4,50.7
DRN71MS8 0.12 kW,71,8,0.12,665,1.72,1.6,1.8,1.6,0.000829,6.8,0.47,2.3,53.5
DRN80MK8 0.18 kW,80,8,0.18,705,2.45,1.8,2.4,1.8,0.001710,11,0.76,3.0,58.7
DRN80M8 0.25 kW,80,8,0.25,702,3.4,2.0,2.3,1.9,0.002470,14,1.02,3.1,64.1
"""


def motor_fills() -> Iterator[Any]:
    for fill in earlier.motor_fills():
        yield fill._replace(released=fill.released | fill.new, new={"voltage": 415})
    in_si = ("poles", "rated_torque", "starting_ratio", "breakdown_ratio", "pull_up_ratio", "inertia", "mass")
    for cells in csv.DictReader(SEW.splitlines()):
        model, frame = cells.pop("model"), cells.pop("frame")
        number: dict[str, Any] = {name: float(text) if text else None for name, text in cells.items()}
        released = {
            **{name: number[name] for name in in_si},
            "frame": frame,
            "frequency": 50,
            "rated_power": number["kW"] * 1000,
            "rated_speed": number["rpm"] / 60,
            "breakdown_slip": None,
            "hot_stall_time": None,
            "rated_current": number["A"],
            "starting_current_ratio": number["current_ratio"],
            "efficiency": number["%"] * 0.01,
            "quality": "published",
            "source": SEW_SOURCE,
        }
        yield earlier.Fill("Motor", {"series": "SEW DRN", "model": model}, released, {"voltage": 400})


def fill_voltages(apps: Any, schema_editor: Any) -> None:
    earlier.rows_of(apps, schema_editor, "CatalogueState").update(stamp=uuid4().hex)
    rows, history = (earlier.rows_of(apps, schema_editor, model) for model in ("Motor", "HistoricalMotor"))
    for fill in motor_fills():
        row = rows.filter(**fill.key).first()
        if row is None or not earlier.is_as_released(row, fill.released):
            continue
        earlier.record(history, row, "Found before an upgrade")
        row.voltage = fill.new["voltage"]
        row.save()
        earlier.record(history, row, "Shipped with Torquesheet")


def forget_the_inverters(apps: Any, schema_editor: Any) -> None:
    """Their table is about to go, and an upgrade must load them again."""
    earlier.rows_of(apps, schema_editor, "CatalogueState").update(stamp=uuid4().hex)
    earlier.rows_of(apps, schema_editor, "ShippedRow").filter(table="inverters").delete()


class Migration(migrations.Migration):
    dependencies = [("catalogs", "0011_inverters")]

    operations = [migrations.RunPython(fill_voltages, forget_the_inverters)]
