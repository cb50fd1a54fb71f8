from base64 import b64encode
from functools import cached_property
from typing import Any, NoReturn, cast
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Sheet, sheet_from_json
from calculators.reports.document import Letterhead


class ProjectQuerySet(models.QuerySet["Project"]):
    def open_to(self, user: Any) -> "ProjectQuerySet":
        joined = Project.members.through.objects.filter(user=user).values("project")
        return self.filter(models.Q(owner=user) | models.Q(pk__in=joined))


class Project(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    name = models.CharField(max_length=120)
    client = models.CharField(max_length=120, blank=True)
    reference = models.CharField(max_length=120, blank=True)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="owned_projects")
    members = models.ManyToManyField(settings.AUTH_USER_MODEL, blank=True, related_name="shared_projects")
    updated = models.DateTimeField(auto_now=True)
    # While an export in several files is only partly imported: see `exchange.Progress`.
    import_progress = models.JSONField(null=True, blank=True, editable=False)

    objects = ProjectQuerySet.as_manager()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    def current_selections(self) -> "models.QuerySet[Selection]":
        return self.selections.select_related("latest__approval").order_by("created")


class Selection(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="selections")
    name = models.CharField(max_length=120)
    calculator = models.CharField(max_length=60)
    created = models.DateTimeField(default=timezone.now)
    latest = models.ForeignKey("Revision", models.SET_NULL, null=True, related_name="+")
    share_token = models.CharField(max_length=43, blank=True, db_index=True)
    # Null for a link of release 1.0.0, which did not note who made it.
    shared_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    # How the latest revision stood when it was last run again, and against which catalogue and methods.
    standing = models.CharField(max_length=20, blank=True)
    standing_basis = models.CharField(max_length=64, blank=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("selection", args=[self.pk])

    @property
    def current(self) -> "Revision":
        return cast(Revision, self.latest)  # only null inside the transaction that makes the selection


class ImmutableError(Exception):
    """An attempt to alter a saved revision."""


class RevisionQuerySet(models.QuerySet["Revision"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise ImmutableError


class Revision(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    selection = models.ForeignKey(Selection, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    based_on = models.PositiveIntegerField(null=True, blank=True)
    note = models.CharField(max_length=500, blank=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    author_name = models.CharField(max_length=320)  # outlives the account
    created = models.DateTimeField(default=timezone.now)
    imported_by = models.CharField(max_length=320, blank=True)
    # What an imported file said of a check. Our own record is an `Approval`.
    claimed_checker = models.CharField(max_length=320, blank=True)
    claimed_check_at = models.DateTimeField(null=True, blank=True)
    number_format = models.CharField(max_length=5, choices=[("point", "point"), ("comma", "comma")])
    units = models.CharField(max_length=2, choices=[("si", "SI"), ("us", "US")])
    format_version = models.PositiveSmallIntegerField()
    # Text, not JSONField: PostgreSQL would reorder the keys. It holds the inputs as typed and the catalogue rows.
    stored_sheet = models.TextField()
    verdict = models.CharField(max_length=12)
    headline = models.TextField()

    objects = RevisionQuerySet.as_manager()

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["selection", "number"], name="revision_number_once")]

    def __str__(self) -> str:
        return f"{self.selection}, revision {self.letter}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ImmutableError
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.selection_id, self.number])

    @property
    def letter(self) -> str:
        return revision_letter(self.number)

    @property
    def based_on_letter(self) -> str:
        """Return the letter of the revision that was edited, or blank where that is simply the one before."""
        return revision_letter(self.based_on) if self.based_on and self.based_on != self.number - 1 else ""

    @cached_property
    def sheet(self) -> Sheet:
        return sheet_from_json(self.stored_sheet)

    def hold(self, sheet: Sheet) -> None:
        self.stored_sheet, self.format_version = sheet.to_json(), sheet.format_version
        self.verdict, self.headline = sheet.verdict, sheet.headline

    @property
    def typed_in(self) -> NumberFormat:
        return cast(NumberFormat, self.number_format)

    @property
    def checked(self) -> "Approval | None":
        return getattr(self, "approval", None)

    @property
    def checker(self) -> str:
        """Return the checker as pages and reports name them."""
        if self.checked or not self.claimed_check_at:
            return str(self.checked or "")
        return f"Unverified: {self.claimed_checker}, {timezone.localdate(self.claimed_check_at).isoformat()}"


class Approval(models.Model):
    """A second member's word that a revision has been checked."""

    revision = models.OneToOneField(Revision, models.CASCADE, primary_key=True, related_name="approval")
    checker_name = models.CharField(max_length=320)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.checker_name}, {timezone.localdate(self.created).isoformat()}"


class Draft(models.Model):
    """The inputs as typed, from the press of Save until it is named and stored."""

    key = models.CharField(max_length=43, primary_key=True)
    # Null until whoever typed it has signed in.
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="+")
    created = models.DateTimeField(default=timezone.now, db_index=True)
    calculator = models.CharField(max_length=60)
    saved_as = models.ForeignKey(Revision, models.CASCADE, null=True, blank=True, related_name="+")
    parameters = models.TextField()  # as JSON; PostgreSQL's own type refuses some of what can be typed

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.key


class Company(models.Model):
    """The one row that heads every report."""

    name = models.CharField(max_length=120)
    logo = models.BinaryField(default=b"")  # a PNG of our own making; in the database, so every worker has it

    class Meta:
        verbose_name_plural = "company"

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def letterhead() -> Letterhead:
        company = Company.objects.first()
        if company is None:
            return Letterhead()
        logo = f"data:image/png;base64,{b64encode(company.logo).decode()}" if company.logo else ""
        return Letterhead(company.name, logo)


def revision_letter(number: int) -> str:
    """Return the letter of a revision: A to Z, then AA."""
    rest, letter = divmod(number - 1, 26)
    return (revision_letter(rest) if rest else "") + chr(ord("A") + letter)


def name_of(user: Any) -> str:
    return str(user.get_full_name() or user.get_username())


class PrintedSheet(models.Model):
    """One sheet of a project report that is being put together. `created` is renewed while the report goes on."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    key = models.CharField(max_length=64)
    index = models.PositiveSmallIntegerField()
    content = models.BinaryField()
    created = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=("user", "key", "index"), name="printedsheet_once")]

    def __str__(self) -> str:
        return f"Sheet {self.index + 1} of {self.project}"
