"""The editor's two steps that put a sheet's quotes in the catalogue: a preview, and storing."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from calculators.core.text import listed, uncapitalised
from calculators.web.page import Page, reopened
from calculators.web.quote_rows import may_edit
from calculators.web.quote_storing import Outcome, store_quotes
from calculators.web.views import form_with_errors, state_of


def may_store(request: HttpRequest, page: Page) -> bool:
    """Return whether the user edits the table of any part that has a quote."""
    quotes = page.sheet.quotes if page.sheet else ()
    return any(may_edit(request.user, page.calculator.form.quotes[each.name].table) for each in quotes)


def _editors_page(request: HttpRequest, slug: str) -> Page:
    page = Page(state_of(request, slug))
    if page.sheet and not may_store(request, page):
        raise PermissionDenied("Only a catalogue editor can put quotes in the catalogue.")
    return page


def _show(request: HttpRequest, outcome: Outcome, status: int = 200) -> HttpResponse:
    return render(request, "calculator/quotes.html", {"outcome": outcome, "page": outcome.before}, status=status)


@require_POST
def preview(request: HttpRequest, slug: str) -> HttpResponse:
    page = _editors_page(request, slug)
    if page.sheet is None:
        return form_with_errors(request, page)
    return _show(request, store_quotes(page.state, request.user, is_preview=True))


@require_POST
def store(request: HttpRequest, slug: str) -> HttpResponse:
    """Store the quotes. A program may post here with no preview, under the same rules."""
    page = _editors_page(request, slug)
    if page.sheet is None:
        return form_with_errors(request, page)
    outcome = store_quotes(page.state, request.user, shown=request.POST.get("shown", ""))
    if outcome.is_unlike_preview:
        messages.warning(request, "Nothing was stored: the catalogue changed after the preview. Check this one.")
    if outcome.is_unlike_preview or outcome.refusal or outcome.after is None:
        return _show(request, outcome, 422)

    for change in outcome.changes:
        figures = [f"{uncapitalised(each.column.label)} {each.new}" for each in change.figures]
        messages.success(request, f"Stored for {change.name}: {listed(figures)}.")
    for quote, why in outcome.kept.items():
        messages.info(request, f"{quote.label} stays a quote. {why}")
    for sentence, is_warning in outcome.impacts:
        messages.add_message(request, messages.WARNING if is_warning else messages.INFO, sentence)
    return reopened(request, outcome.after.state)
