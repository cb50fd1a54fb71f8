import time
from datetime import timedelta
from functools import cached_property
from uuid import uuid4

import msgspec
from django.db import models

from calculators.batch.cases import Batch
from calculators.batch.results import result_headings
from calculators.batch.running import Result, run_case
from calculators.service import calculators
from catalogs.models.state import current_stamp

MOST_WEB_CASES = 2000
KEPT_FOR = timedelta(days=1)
SECONDS_A_STEP = 0.7


class BatchJob(models.Model):
    """A batch on the web. Each request of its page runs a few more cases, so no worker holds it or is held by it."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    calculator = models.CharField(max_length=60)
    file_name = models.CharField(max_length=255)
    stored_batch = models.BinaryField()
    stored_results = models.BinaryField(default=b"[]")
    stamp = models.CharField(max_length=32, blank=True)
    steps = models.PositiveIntegerField(default=0)
    created = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.file_name

    @cached_property
    def batch(self) -> Batch:
        return msgspec.json.decode(self.stored_batch, type=Batch)

    @cached_property
    def results(self) -> list[Result]:
        results = msgspec.json.decode(self.stored_results, type=list[Result])
        # Results from before an upgrade have other columns, and an older method's verdicts. They are run again.
        return results if results and len(results[0]) == len(result_headings(calculators()[self.calculator])) else []

    @property
    def is_done(self) -> bool:
        return len(self.results) == len(self.batch.cases)

    def advance(self) -> None:
        if self.is_done:
            return
        calculator = calculators()[self.calculator]
        stamp = current_stamp()
        catalogue = calculator.load_catalogue()
        deadline = time.monotonic() + SECONDS_A_STEP
        if stamp != self.stamp:
            self.results.clear()  # one table must not mix two catalogues
        for case in self.batch.cases[len(self.results) :]:
            self.results.append(run_case(calculator, catalogue, case)[0])
            if time.monotonic() > deadline:
                break
        # Of two tabs that took the same step, the slower one changes nothing.
        unchanged = BatchJob.objects.filter(pk=self.pk, steps=self.steps)
        unchanged.update(stored_results=msgspec.json.encode(self.results), stamp=stamp, steps=self.steps + 1)
