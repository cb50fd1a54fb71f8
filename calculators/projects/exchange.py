"""A project as one JSON file. These structures are a stored format: see docs/projects.md."""

import json
from datetime import datetime
from typing import Annotated, Any, Literal, TypedDict, cast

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
from calculators.projects.contradictions import contradictions
from calculators.projects.models import Project, Revision, Selection, name_of
from calculators.reports.document import Letterhead, Report
from calculators.reports.options import ReportOptions

FORMAT = "torquesheet-project"
MOST_BYTES = 50 * 2**20

Name = Annotated[str, Meta(min_length=1, max_length=120)]
Detail = Annotated[str, Meta(max_length=120)]
Person = Annotated[str, Meta(max_length=320)]
Moment = Annotated[datetime, Meta(tz=True)]


class ExchangeError(ValueError):
    """A project file that cannot be imported. The message is for the person who sent the file."""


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
    imported_by: Person = ""  # blank for one that was calculated where it was exported
    claimed_check: Checked | None = None  # what that import's file said; `checked` repeats it unless a member checked


class SelectionFile(Struct):
    name: Name
    calculator: Annotated[str, Meta(pattern=r"^[a-z0-9-]{1,60}\Z")]
    created: Moment
    revisions: Annotated[list[RevisionFile], Meta(min_length=1)]  # A first
    continues: bool = False  # the last selection of the part before


class FilePart(Struct):
    """One of the files of an export that is too large for one."""

    export: Annotated[str, Meta(max_length=64)]  # the same in all of them
    number: Annotated[int, Meta(ge=1)]
    count: Annotated[int, Meta(ge=1)]


class Progress(TypedDict):
    """The place where the next part of an export joins on."""

    export: str
    number: int
    count: int
    latest: str  # the revision that was imported last


class ProjectFile(Struct):
    format: str
    format_version: int
    name: Name
    client: Detail
    reference: Detail
    people: list[Person]  # the owner first; for the record, since accounts do not travel
    selections: list[SelectionFile]
    part: FilePart | None = None


def export_project(project: Project) -> bytes:
    return msgspec.json.encode(project_file(project))


def project_file(project: Project) -> ProjectFile:
    selections = {
        each.pk: SelectionFile(each.name, each.calculator, each.created, [])
        for each in project.selections.order_by("created")
    }
    revisions = Revision.objects.filter(selection__in=list(selections)).select_related("approval")
    for revision in revisions.order_by("number"):
        selections[revision.selection_id].revisions.append(_revision_file(revision))
    people = [name_of(user) for user in (project.owner, *project.members.order_by("username"))]
    about = project.name, project.client, project.reference
    return ProjectFile(FORMAT, FORMAT_VERSION, *about, people, list(selections.values()))


def _revision_file(revision: Revision) -> RevisionFile:
    claim = Checked(revision.claimed_checker, revision.claimed_check_at) if revision.claimed_check_at else None
    return RevisionFile(
        note=revision.note,
        author=revision.author_name,
        created=revision.created,
        based_on=revision.based_on,
        checked=Checked(revision.checked.checker_name, revision.checked.created) if revision.checked else claim,
        number_format=cast(Any, revision.number_format),
        units=cast(Any, revision.units),
        sheet=revision.sheet,
        imported_by=revision.imported_by,
        claimed_check=claim,
    )


def read_project(content: bytes) -> ProjectFile:
    if len(content) > MOST_BYTES:
        raise ExchangeError(f"The file is larger than {MOST_BYTES // 2**20} MB.")
    if content.startswith(b"PK\x03\x04"):
        raise ExchangeError("This is a ZIP file. Unpack it, and import its JSON files in order.")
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
        sheets = [each.sheet for each in selection.revisions]
        if not all(_opens(sheet) and sheet.calculator == selection.calculator for sheet in sheets):
            raise ExchangeError(f"The file is damaged: a sheet of “{selection.name}” cannot be shown.")
    for selection in file.selections:
        for each in selection.revisions:
            if cause := next(contradictions(each.sheet, each.number_format), ""):
                raise ExchangeError(
                    f"The file has been edited. The sheet of “{selection.name}” dated {each.created:%Y-%m-%d} "
                    f"contradicts itself: {cause}. Export the project again."
                )
    return file


def _is_sound(item: object) -> bool:
    if isinstance(item, Amount | Check | Axis) and item.kind not in KINDS:
        return False
    if isinstance(item, datetime):
        return 1970 <= item.year < 9000
    if isinstance(item, str):
        return "\0" not in item
    if isinstance(item, Struct):
        item = msgspec.structs.astuple(item)
    elif isinstance(item, dict):
        item = list(item.items())
    return not isinstance(item, tuple | list) or all(map(_is_sound, item))


def _opens(sheet: Sheet) -> bool:
    """Return whether a sheet can be shown. A revision can never be mended, so a broken one must not get in."""
    if not all(each.shown is None or 0 <= each.shown < len(each.candidates) for each in sheet.candidates):
        return False
    try:
        Report(sheet, Display("us"), ReportOptions(), letterhead=Letterhead()).html()
        context = {"sheet": sheet, "display": Display(), "live": False, "is_outdated": False, "show_all": ""}
        render_to_string("sheet/sheet.html", context)
    except (ArithmeticError, LookupError, ValueError, TypeError, StopIteration):
        return False
    return sheet.format_version == FORMAT_VERSION


@transaction.atomic
def import_project(file: ProjectFile, owner: Any) -> Project:
    """Import a file, or raise `ExchangeError`. A later part of an export joins the project that its first made."""
    if file.part and file.part.number > 1:
        project = _awaiting(file.part, owner)
    else:
        project = Project.objects.create(name=file.name, client=file.client, reference=file.reference, owner=owner)
    imported_by = f"{name_of(owner)[:300]} on {timezone.localdate().isoformat()}"
    selection = None
    for saved in file.selections:
        if saved.continues and selection is None:
            selection = _left_open(project, saved)
        else:
            selection = Selection.objects.create(
                project=project, name=saved.name, calculator=saved.calculator, created=saved.created
            )
        for number, each in enumerate(saved.revisions, selection.revisions.count() + 1):
            selection.latest = _import_revision(each, selection, number, imported_by)
        selection.standing_basis = ""
        selection.save()
    project.import_progress = None
    if (part := file.part) and part.number < part.count:
        latest = str(selection.current.pk) if selection else ""
        project.import_progress = Progress(export=part.export, number=part.number, count=part.count, latest=latest)
    project.save()
    return project


def _awaiting(part: FilePart, owner: Any) -> Project:
    begun = Project.objects.select_for_update().filter(owner=owner, import_progress__export=part.export)
    done = {each.import_progress["number"]: each for each in begun.order_by("updated") if each.import_progress}
    if part.number - 1 not in done:
        raise ExchangeError(f"This is part {part.number} of {part.count}. Import part {max(done, default=0) + 1} next.")
    return done[part.number - 1]


def _left_open(project: Project, saved: SelectionFile) -> Selection:
    latest = project.import_progress and project.import_progress["latest"]
    selection = project.selections.filter(latest=latest, calculator=saved.calculator).first() if latest else None
    if selection is None:
        raise ExchangeError(f"“{saved.name}” has changed since the part before. Import all the parts again.")
    return selection


def _import_revision(saved: RevisionFile, selection: Selection, number: int, imported_by: str) -> Revision:
    revision = Revision(
        selection=selection,
        number=number,
        based_on=saved.based_on,
        note=saved.note,
        author_name=saved.author,
        created=saved.created,
        imported_by=", and before by ".join(filter(None, (imported_by, saved.imported_by)))[:320],
        claimed_checker=saved.checked.by if saved.checked else "",
        claimed_check_at=saved.checked.at if saved.checked else None,
        number_format=saved.number_format,
        units=saved.units,
    )
    revision.hold(saved.sheet)
    revision.save()
    return revision
