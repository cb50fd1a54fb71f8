"""A sheet as the API's reply. Values are unrounded, in the API's fixed units."""

from collections.abc import Iterator
from functools import cache
from typing import Any, cast

import msgspec

from calculators.core.checks import Check, Status
from calculators.core.kinds import KINDS
from calculators.core.sheet import CandidateList, Headroom, Part, Quoted, Sheet, Step, Unusual
from calculators.core.text import Amount, Display
from calculators.rendering import reply_format as api
from calculators.rendering.wording import reason, verdict_line


def reply(sheet: Sheet, display: Display) -> dict[str, Any]:
    """Return the reply as plain dicts and lists."""
    return cast(dict[str, Any], msgspec.to_builtins(build_reply(sheet, display)))


def build_reply(sheet: Sheet, display: Display) -> api.Reply:
    """Return the reply, ready to encode. `display` only sets the units within sentences."""
    return api.Reply(
        calculator=sheet.calculator,
        method_version=sheet.method_version,
        verdict=sheet.verdict,
        verdict_line=verdict_line(sheet),
        headline=sheet.headline,
        selection=sheet.selection,
        values=_amounts(sheet.values()),
        checks=[_check(check, display) for check in sheet.checks],
        not_applicable=[api.NotApplicable(each.name, display.text(each.detail)) for each in sheet.not_applicable],
        not_covered=sheet.not_covered,
        to_confirm=[api.ToConfirm(display.text(note.text), note.inputs) for note in sheet.notes_of("confirm")],
        unusual=[_unusual(each, display) for each in sheet.unusual],
        quotes=[_quote(quoted, sheet.quote_reference) for quoted in sheet.quotes],
        headroom=_headroom(sheet.headroom) if sheet.headroom else None,
        candidates=[candidate for listing in sheet.candidates for candidate in _candidates(listing, display)],
        steps=[_step(section.title, step, display) for section in sheet.sections for step in section.steps],
        notes=[display.text(note.text) for note in sheet.notes],
        parts=[_part(part, display) for part in sheet.parts],
        catalogue_rows=[api.CatalogueRow(row.table, row.full_name, row.source, row.quality) for row in sheet.rows],
    )


@cache
def _api_factor(kind_key: str) -> float:
    return KINDS[kind_key].unit(KINDS[kind_key].api).factor


def in_api_unit(value: float | None, kind_key: str) -> float | None:
    factor = _api_factor(kind_key)
    # Fifteen figures drop the last bit that a conversion adds, so that 50 rpm comes back as 50.
    return value if value is None or factor == 1 else float(f"{value / factor:.15g}")


def _amount(amount: Amount) -> api.Amount:
    return api.Amount(in_api_unit(amount.value, amount.kind), KINDS[amount.kind].api)


def _amounts(named: dict[str, Amount]) -> dict[str, api.Amount]:
    return {name: _amount(amount) for name, amount in named.items()}


def _check(check: Check, display: Display) -> api.Check:
    return api.Check(
        name=check.name,
        part=check.part,
        status=cast(Status, check.status),  # those that do not apply are listed apart
        demand=in_api_unit(check.demand, check.kind),
        capacity=in_api_unit(check.capacity, check.kind),
        unit=KINDS[check.kind].api,
        utilisation=check.utilisation,
        detail=display.text(check.detail),
    )


def _unusual(unusual: Unusual, display: Display) -> api.Unusual:
    limit = _amount(unusual.limit) if unusual.limit else None
    return api.Unusual(unusual.name, display.text(unusual.why), unusual.is_confirmed, limit)


def _quote(quoted: Quoted, reference: str) -> api.Quote:
    figure = _amount(quoted.value)
    return api.Quote(quoted.name, figure.value, figure.unit, quoted.part, reference)


def _headroom(headroom: Headroom) -> api.Headroom:
    limit = _amount(headroom.limit)
    return api.Headroom(limit.value, limit.unit, headroom.governing, headroom.unchecked, headroom.specified)


def _candidates(listing: CandidateList, display: Display) -> Iterator[api.Candidate]:
    for index, candidate in enumerate(listing.candidates):
        yield api.Candidate(
            role=listing.role,
            name=candidate.name,
            series=candidate.series,
            status=candidate.status,
            chosen=listing.is_chosen and index == listing.shown,
            utilisation=candidate.governing.utilisation if candidate.governing else None,
            reason=reason(candidate, display),
            pin=candidate.pin,
            values=_amounts(candidate.figures),
        )


def _step(section: str, step: Step, display: Display) -> api.Step:
    result = _amount(step.result) if step.result else api.Amount(None, "")
    return api.Step(
        section=section,
        name=step.name,
        label=step.label,
        symbol=step.symbol,
        equation=f"{step.symbol} = {step.expression}" if step.expression else step.equation,
        operands=_amounts(step.operands),
        value=result.value,
        unit=result.unit,
        residual=_amount(step.residual) if step.residual else None,
        remark=display.text(step.remark),
        source=step.source,
    )


def _part(part: Part, display: Display) -> api.Part:
    specification = display.text(part.specification)
    return api.Part(part.role, part.full_name, part.quantity, specification, to_source=part.row is None)
