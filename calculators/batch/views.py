from uuid import UUID

import msgspec
from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from calculators.batch.cases import Batch, read_batch, template
from calculators.batch.models import KEPT_FOR, MOST_WEB_CASES, BatchJob
from calculators.batch.results import result_headings
from calculators.batch.running import result_table, tally
from calculators.preferences import display_of
from calculators.reports.document import file_stem
from calculators.service import AnyCalculator
from calculators.web.views import calculator_or_404, form_methods
from catalogs.downloads import table_download
from catalogs.file_forms import FileOptionsForm
from catalogs.files.grid import MOST_ROWS, FileError, TooManyRowsError
from catalogs.files.reading import refuse_large
from catalogs.files.writing import format_of

MOST_SHOWN = 200


class UploadForm(FileOptionsForm):
    file = forms.FileField(label="CSV or XLSX file", max_length=255, help_text="XLS and ODS open too.")
    field_order = ["file"]

    def batch_for(self, calculator: AnyCalculator) -> Batch:
        file = self.cleaned_data["file"]
        refuse_large(file.size)
        try:
            return read_batch(calculator, file.read(), self.options(), MOST_WEB_CASES)
        except TooManyRowsError:
            raise FileError(
                f"This page takes {MOST_WEB_CASES:,} cases, and the file has more. "
                f"The command takes {MOST_ROWS:,}: torquesheet batch {calculator.slug} FILE"
            ) from None


@form_methods
def upload(request: HttpRequest, slug: str) -> HttpResponse:
    calculator = calculator_or_404(slug)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            stored = msgspec.json.encode(form.batch_for(calculator))
        except FileError as error:
            form.add_error("file", str(error))
        else:
            BatchJob.objects.filter(created__lt=timezone.now() - KEPT_FOR).delete()
            file_name = form.cleaned_data["file"].name
            job = BatchJob.objects.create(calculator=slug, file_name=file_name, stored_batch=stored)
            job.advance()
            return redirect("batch-job", slug, job.pk)
    return render(request, "batch/upload.html", {"calculator": calculator, "form": form, "most": MOST_WEB_CASES})


@require_safe
def download_template(request: HttpRequest, slug: str, extension: str) -> HttpResponse:
    file_format = format_of(extension)
    return table_download(template(calculator_or_404(slug), file_format), f"{slug}-cases", file_format)


def _job(slug: str, job_id: UUID) -> BatchJob:
    return get_object_or_404(BatchJob, pk=job_id, calculator=slug, created__gte=timezone.now() - KEPT_FOR)


@form_methods
def job_page(request: HttpRequest, slug: str, job_id: UUID) -> HttpResponse:
    job = _job(slug, job_id)
    if request.method == "POST":
        job.advance()
    shown = list(zip(job.batch.cases, job.results[:MOST_SHOWN], strict=False))
    context = {"calculator": calculator_or_404(slug), "job": job, "shown": shown, "tally": tally(job.results)}
    context |= {"display": display_of(request, {}), "headings": result_headings(calculator_or_404(slug))}
    return render(request, "batch/job.html", context)


@require_safe
def download_results(request: HttpRequest, slug: str, job_id: UUID, extension: str) -> HttpResponse:
    job = _job(slug, job_id)
    file_format = format_of(extension)
    if not job.is_done:
        return redirect("batch-job", slug, job.pk)
    content = result_table(calculator_or_404(slug), job.batch, job.results, file_format)
    return table_download(content, file_stem(job.file_name.rpartition(".")[0], "results"), file_format)
