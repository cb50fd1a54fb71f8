import pytest

from catalogs.models import ArrestUnit, Motor
from sizing_site.cli import main
from tests.helpers import ROOT

pytestmark = pytest.mark.django_db
SUPPLIER = ROOT / "tests" / "catalogs" / "supplier-table.csv"
MAPPING = ["--map", "Model size=size", "--map", "hydraulic=hydraulic_torque", "--map", "3=friction_torque"]
MAPPING += ["--map", "Lifting=recovery_torque [daN·m]", "--map", "List price=", "--set", "series=Test Works"]


def test_export_gives_the_shipped_headings(capsys):
    assert main(["catalog", "export", "torque-limiters"]) == 0
    assert capsys.readouterr().out.startswith("series,size,max_torque [N·m],mass [kg],quality,source,retired\nMoto")


def test_a_suppliers_table_needs_mapping_and_its_misprint_is_refused(capsys, tmp_path):
    assert main(["catalog", "import", "arrest-units", str(SUPPLIER)]) == 1
    assert "“Model size” is not a column" in capsys.readouterr().err
    assert main(["catalog", "import", "arrest-units", str(SUPPLIER), *MAPPING]) == 1
    assert "Row 6 (Test Works TW3), recovery_torque: “9 4 0” is not a number" in capsys.readouterr().err

    mended = tmp_path / "mended.csv"
    mended.write_text(SUPPLIER.read_text().replace("9 4 0", "940"))
    assert main(["catalog", "import", "arrest-units", str(mended), *MAPPING, "--dry-run"]) == 0
    assert ArrestUnit.objects.count() == 8
    assert main(["catalog", "import", "arrest-units", str(mended), *MAPPING]) == 0
    assert ArrestUnit.objects.get(size="TW3").friction_torque == 15600


def test_a_long_import_shows_progress(capsys, tmp_path):
    lines = [f"Test,{number},50,4,{number} kW,1450" for number in range(1, 601)]
    file = tmp_path / "motors.csv"
    file.write_text("\n".join(["series,model,frequency [Hz],poles,rated_power,rated_speed [rpm]", *lines]))
    assert main(["catalog", "import", "motors", str(file)]) == 0
    assert "Saving: 600 of 600" in capsys.readouterr().err
    assert Motor.objects.filter(series="Test").count() == 600
