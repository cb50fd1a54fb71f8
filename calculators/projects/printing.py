"""A long project report, a few sheets in each request, so that its page can show progress and no worker is held."""

import hashlib
import time
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from calculators import __version__
from calculators.projects.models import PrintedSheet
from calculators.projects.reporting import ProjectReport

SECONDS_A_STEP = 1.5
KEPT_FOR = timedelta(hours=1)  # from a report's last step
_RENEWED_AFTER = timedelta(minutes=5)  # and not at every step, since SQLite then writes the pages again


def _digest(*items: object) -> str:
    return hashlib.sha256(repr(items).encode()).hexdigest()


@dataclass
class Printing:
    report: ProjectReport
    user: Any

    @cached_property
    def keys(self) -> list[str]:
        """Return a digest of all that each sheet's pages depend on, so a change costs only the sheets that show it."""
        report, project = self.report, self.report.project
        common = project.name, project.client, project.reference, report.display, report.layout, report.letterhead
        digest = _digest(common, __version__)  # once, as a logo is large
        return [
            _digest(digest, each.name, each.current.pk, each.current.checker, stamps)
            for each, stamps in zip(report.selections, report.stamps, strict=True)
        ]

    def missing(self) -> list[int]:
        """Return the indexes of the sheets that are still to be printed."""
        kept = set(self._kept.values_list("key", flat=True))
        return [index for index, key in enumerate(self.keys) if key not in kept]

    def advance(self) -> None:
        now = timezone.now()
        deadline = time.monotonic() + SECONDS_A_STEP
        self._kept.filter(created__lt=now - _RENEWED_AFTER).update(created=now)
        PrintedSheet.objects.filter(created__lt=now - KEPT_FOR).delete()
        for index in self.missing():
            sheet = PrintedSheet(user=self.user, project=self.report.project, key=self.keys[index], index=index)
            sheet.content = self.report.print_sheet(index)
            PrintedSheet.objects.bulk_create([sheet], ignore_conflicts=True)  # another tab may have been quicker
            if time.monotonic() > deadline:
                break

    def whole(self) -> ProjectReport:
        """Return the report with the sheets that are kept. It prints any others itself."""
        return replace(self.report, printed={self.keys.index(each.key): bytes(each.content) for each in self._kept})

    @property
    def _kept(self) -> QuerySet[PrintedSheet]:
        return PrintedSheet.objects.filter(user=self.user, key__in=self.keys)
