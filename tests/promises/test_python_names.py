"""The Python names that a release offered are still at their import paths."""

import ast
from inspect import signature

import pytest

from tests.promises.releases import RELEASES, calculator_sources, sample_calculator

SHARED_PACKAGES = ("calculators.core", "calculators.motors", "calculators.drive_train", "catalogs")
# What a release's docs name outside their sample, with the keywords that they show. A later release offers these too.
NAMED_IN_DOCS = {
    "1.0.0": {
        "calculators.core.selection:choose": ["finish"],
        "calculators.service:calculate": ["slug", "inputs"],
        "catalogs.fields:QuantityField": [],
        "catalogs.models:ShippedRow": [],
        "catalogs.models.base:SourcedRow": [],
        "catalogs.models.state:mark_changed": [],
    },
    "1.1.0": {
        "calculators.core.builder:SheetBuilder.adopt": [],
        "calculators.core.builder:SheetBuilder.buy": [],
        "calculators.core.builder:SheetBuilder.doubt": [],
        "calculators.core.checklist:Checklist.item": ["asks", "is_main"],
        "calculators.core.checklist:Item.at_most": [],
        "calculators.core.checklist:Item.does_not_apply": [],
        "calculators.core.checks:Bounds": [],
        "calculators.core.form:Form": ["quotes"],
        "calculators.core.formula:FormulaBook.include": [],
        "calculators.core.quotes:Quote": [],
        "calculators.core.quotes:Quotes.fill": [],
        "calculators.core.selection:Contest.confirming": [],
        "calculators.core.selection:Contest.finishing": [],
        "calculators.core.units:Unit.from_si": [],
        "calculators.core.units:Unit.to_si": [],
        "calculators.core.working:Working.extend": [],
        "catalogs.models.base:SourcedRow.impossibilities": [],
    },
}


def names_taken_by(source):
    """Yield `module:name` for what the source imports from shared code, and for each attribute it takes of that."""
    nodes = list(ast.walk(ast.parse(source)))
    imported = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module.startswith(SHARED_PACKAGES):
            imported |= {alias.asname or alias.name: f"{node.module}:{alias.name}" for alias in node.names}
    yield from imported.values()
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in imported:
            yield f"{imported[node.value.id]}.{node.attr}"


def offered_names(release):
    sources = [*calculator_sources(release).values(), sample_calculator(release)]
    return {name for source in sources for name in names_taken_by(source)} | set(NAMED_IN_DOCS[release])


def resolve(name):
    """Return what `module:name` stands for, found as `from module import name` finds it."""
    module, _, path = name.partition(":")
    first, *attributes = path.split(".")
    found = getattr(__import__(module, fromlist=[first]), first)
    for attribute in attributes:
        found = getattr(found, attribute)
    return found


def is_lost(name):
    try:
        resolve(name)
    except (ImportError, AttributeError):
        return True
    return False


@pytest.mark.parametrize("release", RELEASES)
def test_every_offered_name_still_resolves(release):
    assert [name for name in sorted(offered_names(release)) if is_lost(name)] == []


@pytest.mark.parametrize("release", RELEASES)
def test_the_keywords_that_the_docs_showed_are_still_taken(release):
    shown = [(name, keyword) for name, keywords in NAMED_IN_DOCS[release].items() for keyword in keywords]
    assert [(name, keyword) for name, keyword in shown if keyword not in signature(resolve(name)).parameters] == []


def test_the_search_finds_imports_and_attributes_and_notices_a_loss():
    assert {
        "calculators.drive_train.pair:Pair",
        "calculators.drive_train:formulas.OUTPUT_SPEED",
        "calculators.drive_train:form.DriveOptions",
        "catalogs.snapshot:until_changed",
    } <= offered_names("1.1.0")
    assert is_lost("calculators.drive_train:formulas.NO_SUCH_FORMULA")
    assert is_lost("calculators.drive_train.no_such_module:Pair")
