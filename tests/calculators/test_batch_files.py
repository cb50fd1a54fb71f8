import datetime
import io

import pytest
from openpyxl import load_workbook

from catalogs.files import delimited
from tests.calculators.test_batch import results, upload
from tests.catalogs.workbooks import Formatted, Raised, workbook

pytestmark = pytest.mark.django_db
HEADINGS = [
    "name",
    "load [kg]",
    "dead_weight [kg]",
    "reeving",
    "drum_diameter [mm]",
    "gearbox_ratio",
    "motor_speed [rpm]",
]
DRIVE = [2, 250, 60, 3000]


def test_a_workbook_is_sized_as_it_shows(client):
    rows = [
        HEADINGS,
        ["Bay 1", 6500, 900, *DRIVE],
        ["Bay 2", Formatted(6.5, '0.0" t"'), None, *DRIVE],
        ["Bay 3", Raised("6500", "1"), None, *DRIVE],
        ["Old", 100, 0, *DRIVE],
        ["Total", 19_500, 900, *DRIVE],
    ]
    page = upload(client, workbook(rows, merged=[(2, 4, 3, 3)], hidden=[5]))
    found = [(row["selected_unit"], float(row["required_torque [N·m]"])) for row in results(client, page)]
    assert found == [("MS2", pytest.approx(7400 * 9.81 / 2 * 0.125 * 1.4))] * 3
    assert all(remark in page.text for remark in ("hidden: row 5", "a total: row 6", "“6500¹” was read as 6500"))


def test_an_open_quotation_mark_refuses_the_file_by_its_row(client):
    content = ",".join([*HEADINGS, "note"]) + '\nA,4900,0,2,250,60,3000,"north bay\nB,9900,0,2,250,60,3000,b\n'
    assert "Row 2 has a quotation mark" in upload(client, content).text


def test_its_own_columns_come_back_as_they_went_in(client):
    day = datetime.datetime(2026, 3, 1)
    own = {"# due": Formatted(day, "dd/mm/yyyy"), "# use": Formatted(1.2, "0%"), "id": Formatted(42, "0000")}
    own |= {"remarks": "ours", "# blank": None}
    page = upload(client, workbook([[*HEADINGS, *own], ["A", 4900, 100, *DRIVE, *own.values()]]))
    row = results(client, page)[0]
    assert [row[name] for name in ("# due", "# use", "id", "verdict")] == ["2026-03-01", "120 %", "0042", "selected"]
    sheet = load_workbook(io.BytesIO(client.get(f"{page.request['PATH_INFO']}results.xlsx").content)).active
    assert [(cell.value, cell.number_format) for cell in sheet[2][7:11]] == [*list(own.values())[:3], ("ours", "@")]


def test_a_file_past_the_limit_is_not_read_to_its_end(client, monkeypatch):
    cells = []
    monkeypatch.setattr(delimited, "_cleaned", lambda cell: cells.append(cell) or cell)
    assert "This page takes 2,000 cases" in upload(client, ",".join(HEADINGS) + "\nA" * 50_000).text
    assert 2000 < len(cells) < 3000
