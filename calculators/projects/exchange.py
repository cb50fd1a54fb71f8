"""A project as one JSON file. These structures are a stored format: see docs/projects.md."""

import json
from datetime import datetime
from typing import Annotated, Any, Literal

import msgspec
from django.db import transaction
from django.template.loader import render_to_string
from django.utils import timezone
from msgspec import Meta, Struct

from calculators.core.charts import Axis
from calculators.core.checks import Check
from calculators.core.kinds import KINDS
from calculators.core.sheet import FORMAT_VERSION, Sheet
from calculators.core.text import Amount, Display
from calculators.projects.models import Approval, Project, Revision, Selection, name_of
from calculators.reports.document import Letterhead, Report
from calculators.reports.options import ReportOptions

FORMAT = "torquesheet-project"
MOST_BYTES = 50 * 2**20

Name = Annotated[str, Meta(min_length=1, max_length=120)]
Detail = Annotated[str, Meta(max_length=120)]
Person = Annotated[str, Meta(max_length=320)]
Moment = Annotated[datetime, Meta(tz=True)]


class ExchangeError(ValueError):
    """The message is for the person who sent the file."""


class Checked(Struct):
    by: Person
    at: Moment


class RevisionFile(Struct):
    note: Annotated[str, Meta(max_length=500)]
    author: Person
    created: Moment
    based_on: Annotated[int, Meta(ge=1, le=100_000)] | None
    checked: Checked | None
    number_format: Literal["point", "comma"]
    units: Literal["si", "us"]
    sheet: Sheet


class SelectionFile(Struct):
    name: Name
    calculator: Annotated[str, Meta(pattern=r"^[a-z0-9-]{1,60}\Z")]
    created: Moment
    revisions: Annotated[list[RevisionFile], Meta(min_length=1)]  # A first


class ProjectFile(Struct):
    format: str
    format_version: int
    name: Name
    client: Detail
    reference: Detail
    people: list[Person]  # the owner first; for the record, since accounts do not travel
    selections: list[SelectionFile]


def export_project(project: Project) -> bytes:
    selections = {
        each.pk: SelectionFile(each.name, each.calculator, each.created, [])
        for each in project.selections.order_by("created")
    }
    for revision in (
        Revision.objects.filter(selection__in=list(selections)).select_related("approval").order_by("number")
    ):
        checked = Checked(revision.checked.checker_name, revision.checked.created) if revision.checked else None
        typed_as: Any = revision.number_format, revision.units
        selections[revision.selection_id].revisions.append(
            RevisionFile(
                revision.note,
                revision.author_name,
                revision.created,
                revision.based_on,
                checked,
                typed_as[0],
                typed_as[1],
                revision.sheet,
            )
        )
    people = [name_of(user) for user in (project.owner, *project.members.order_by("username"))]
    about = project.name, project.client, project.reference
    return msgspec.json.encode(ProjectFile(FORMAT, FORMAT_VERSION, *about, people, list(selections.values())))


def read_project(content: bytes) -> ProjectFile:
    if len(content) > MOST_BYTES:
        raise ExchangeError(f"The file is larger than {MOST_BYTES // 2**20} MB.")
    try:
        plain = msgspec.json.decode(content.decode(json.detect_encoding(content)))
    except UnicodeError:
        raise ExchangeError("The file is not UTF-8 text. Export it again.") from None
    except (ValueError, RecursionError):
        raise ExchangeError("This is not a JSON file, or it is cut short.") from None
    if not isinstance(plain, dict) or plain.get("format") != FORMAT:
        raise ExchangeError("This is not a Torquesheet project file.")
    if isinstance(version := plain.get("format_version"), int) and version > FORMAT_VERSION:
        raise ExchangeError("The file is from a later version of Torquesheet. Upgrade this installation first.")
    try:
        file = msgspec.convert(plain, ProjectFile)
    except msgspec.ValidationError as error:
        raise ExchangeError(f"The file is damaged: {error}.") from None
    if not _is_sound(file):
        raise ExchangeError(
            "The file is damaged: it holds an unknown kind of quantity, or a character that is not text."
        )
    for selection in file.selections:
        if not all(
            _opens(each.sheet) and each.sheet.calculator == selection.calculator for each in selection.revisions
        ):
            raise ExchangeError(f"The file is damaged: a sheet of “{selection.name}” cannot be shown.")
    return file


def _is_sound(item: object) -> bool:
    if isinstance(item, Amount | Check | Axis) and item.kind not in KINDS:
        return False
    if isinstance(item, datetime):
        return 1970 <= item.year < 9000
    if isinstance(item, Struct):
        item = msgspec.structs.astuple(item)
    elif isinstance(item, dict):
        item = list(item.items())
    return all(map(_is_sound, item)) if isinstance(item, tuple | list) else not (isinstance(item, str) and "\0" in item)


def _opens(sheet: Sheet) -> bool:
    """A revision can never be mended, so one that would break its page must not get in."""
    if not all(each.shown is None or 0 <= each.shown < len(each.candidates) for each in sheet.candidates):
        return False
    try:
        Report(sheet, Display("us"), ReportOptions(), letterhead=Letterhead()).html()
        render_to_string("sheet/sheet.html", {"sheet": sheet, "display": Display(), "live": False, "show_all": ""})
    except (ArithmeticError, LookupError, ValueError, TypeError, StopIteration):
        return False
    return sheet.format_version == FORMAT_VERSION


@transaction.atomic
def import_project(file: ProjectFile, owner: Any) -> Project:
    project = Project.objects.create(name=file.name, client=file.client, reference=file.reference, owner=owner)
    imported_by = f"{name_of(owner)[:300]} on {timezone.localdate().isoformat()}"
    for saved in file.selections:
        selection = Selection.objects.create(
            project=project, name=saved.name, calculator=saved.calculator, created=saved.created
        )
        for number, each in enumerate(saved.revisions, 1):
            revision = Revision(
                selection=selection,
                number=number,
                based_on=each.based_on,
                note=each.note,
                author_name=each.author,
                created=each.created,
                imported_by=imported_by,
                number_format=each.number_format,
                units=each.units,
            )
            revision.hold(each.sheet)
            revision.save()
            if each.checked:
                Approval.objects.create(revision=revision, checker_name=each.checked.by, created=each.checked.at)
        selection.latest = revision
        selection.save()
    return project
