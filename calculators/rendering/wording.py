"""Words that the page, the report and the API share."""

from calculators.core.checklist import NOT_REACHED
from calculators.core.checks import Check
from calculators.core.sheet import Candidate, CandidateList, Sheet, Unusual
from calculators.core.text import Display, listed, uncapitalised

VERDICTS = {"selected": "Selected", "provisional": "Provisional", "none": "No selection"}
VERDICT_MEANINGS = {
    "selected": "Every check passes.",
    "provisional": "No check fails, but some things remain to be confirmed.",
    "none": "At least one check fails.",
}
OUTDATED = "This is the result as it was saved. The finding above is today's, and it is the one that counts."
STATUSES = {
    "pass": "Pass",
    "fail": "Fail",
    "not_checked": "Not checked",
    "not_applicable": "Does not apply",
    "provisional": "Provisional",
    "open": "Not solved",
}
NOTE_TITLES = {
    "remedy": "What would have to change",
    "confirm": "To confirm",
    "warning": "Warnings",
    "assumption": "Assumptions",
    "note": "Notes",
}
DISCLAIMER = (
    "Confirm every rating against the maker's current catalogue. "
    "Product names belong to their makers, who have no part in Torquesheet."
)
_BEFORE, _AFTER = 2, 2
_LONGEST_UNGROUPED = 12
_MOST_NAMED = 3


def verdict_line(sheet: Sheet) -> str:
    meaning = VERDICT_MEANINGS[sheet.verdict]
    if sheet.verdict == "none":
        return f"{meaning} The other parts are shown, but may change with it." if sheet.parts else meaning
    roles = [uncapitalised(sheet.part_label(part.role)) for part in sheet.to_source()]
    return f"{meaning} Still to be sourced to specification: {'; '.join(roles)}." if roles else meaning


def not_covered(sheet: Sheet) -> str:
    return f"{'; '.join(sheet.not_covered)}." if sheet.not_covered else ""


def reached(sheet: Sheet) -> list[Check]:
    return [check for check in sheet.checks if check.detail != NOT_REACHED]


def by_part(sheet: Sheet) -> dict[str, list[Check]]:
    """Group the checks of a long sheet by the labels of their parts. A short sheet has one group, unnamed."""
    checks = reached(sheet)
    if len(checks) <= _LONGEST_UNGROUPED or not any(check.part for check in checks):
        return {"": checks} if checks else {}
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(sheet.part_label(check.part) or check.label, []).append(check)
    return groups


def status_of(checks: list[Check]) -> tuple[str, str]:
    """Return the status of a part as a whole, and its words."""
    statuses = [check.status for check in checks]
    if "fail" not in statuses and (count := statuses.count("not_checked")):
        return "not_checked", f"{count} open"
    return statuses[0], STATUSES[statuses[0]]


def figures_of(candidate: Candidate, display: Display) -> str:
    shown = {name: display.amount(value) for name, value in candidate.figures.items()}
    return ", ".join(f"{text} a year" if name == "yearly_energy" else text for name, text in shown.items())


def not_reached(sheet: Sheet) -> str:
    """Return the checks that an earlier failure leaves open, in one line."""
    labels = [uncapitalised(check.label) for check in sheet.checks if check.detail == NOT_REACHED]
    return f"Not checked, since an earlier check fails: {listed(labels)}." if labels else ""


def not_applicable(sheet: Sheet, display: Display) -> list[str]:
    """Return a line for each reason that a check does not apply."""
    labels: dict[str, list[str]] = {}
    for check in sheet.not_applicable:
        labels.setdefault(display.text(check.detail), []).append(check.label)
    return [f"{listed([first, *map(uncapitalised, others)])}. {why}" for why, (first, *others) in labels.items()]


def tick_label(unusual: Unusual) -> str:
    return "Within this limit" if unusual.limit else "As intended"


def _confirmation(unusual: Unusual, display: Display) -> str:
    if unusual.limit:
        return f"{unusual.label} is not given. {display.text(unusual.why)} It is confirmed to be within this limit."
    return f"{unusual.label} is as intended. {display.text(unusual.why)}"


def vouched_for(sheet: Sheet, display: Display) -> list[str]:
    """Return what the verdict takes on the user's word: unusual values and blanks that were confirmed, and quotes."""
    reference = f"Reference: {sheet.quote_reference}" if sheet.quote_reference else "No reference is given."
    quoted: dict[str, list[str]] = {}
    for quote in sheet.quotes:
        if quote.part:
            label = uncapitalised(quote.label).removeprefix("quoted ")
            quoted.setdefault(quote.part, []).append(f"{label} {display.amount(quote.value)}")
    return [
        *(_confirmation(each, display) for each in sheet.unusual if each.is_confirmed),
        *(f"Quoted for {part}: {listed(figures)}. {reference}" for part, figures in quoted.items()),
    ]


def comparison(check: Check, display: Display) -> str:
    """Show both sides of a check, with more figures where four would make a failure look like a tie."""
    if check.demand is None and check.capacity is None:
        return ""
    if check.capacity is None:
        bound = check.least_capacity and f"at least {display.quantity(check.least_capacity, check.kind)}"
        return f"{display.quantity(check.demand, check.kind)}, limit {bound or 'unknown'}"
    if check.demand is None:
        return f"Demand unknown, limit {display.quantity(check.capacity, check.kind)}"
    if check.status == "not_checked":
        demand, capacity = (display.quantity(side, check.kind) for side in (check.demand, check.capacity))
        return (
            f"Estimated: {demand}, limit {capacity}" if check.is_estimated else f"At least {demand}, limit {capacity}"
        )
    for figures in (4, 6, 10):
        demand, capacity = (display.quantity(side, check.kind, figures) for side in (check.demand, check.capacity))
        if demand != capacity or check.status == "pass":
            break
    if check.status == "pass":
        return f"{demand} ≤ {capacity}"
    return f"{demand} {'=' if demand == capacity else '>'} {capacity}"


def detail(check: Check, sheet: Sheet, display: Display) -> str:
    """Return a check's sentence. Checks that rest on one estimate share a line to confirm, and do not repeat it."""
    if check.is_estimated and sheet.verdict == "provisional":
        return "" if comparison(check, display) else "It rests on an estimate."
    return display.text(check.detail)


def check_summary(check: Check, display: Display) -> str:
    has_sides = check.demand is not None and check.capacity is not None
    if check.status == "not_checked":
        return f"{check.label} is not checked. {display.text(check.detail)}"
    return f"{check.label}: {comparison(check, display) if has_sides else display.text(check.detail)}"


def reason(candidate: Candidate, display: Display) -> str:
    if candidate.status == "open" or candidate.governing is None:
        return "Passes the quick checks. The rest were not run."
    summary = check_summary(candidate.governing, display)
    if candidate.governing.needs_pin:
        return f"{summary} It is offered only when pinned."
    is_estimated = candidate.status == "provisional" and candidate.governing.status == "pass"
    return f"{summary}, on unconfirmed figures" if is_estimated else summary


def headroom_sentence(sheet: Sheet, display: Display) -> str:
    if (headroom := sheet.headroom) is None:
        return ""
    governing = uncapitalised(sheet.check_label(headroom.governing))
    limit = f"a {headroom.label} of {display.amount(headroom.limit)}, where {governing} governs"
    if headroom.specified:
        limit += ", if the specified parts grow with it"
    if not headroom.unchecked:
        return f"Passes up to {limit}."
    if len(headroom.unchecked) > _MOST_NAMED:
        return f"No check fails up to {limit}. The true limit may be lower: {len(headroom.unchecked)} checks are open."
    unchecked = ", ".join(uncapitalised(sheet.check_label(name)) for name in headroom.unchecked)
    return f"No check fails up to {limit}. The true limit may be lower. Not checked: {unchecked}."


def differs(typed: str, reading: str) -> bool:
    """Tell whether a checker needs to see a number as it was typed, beside how it was read."""

    def essence(text: str) -> str:
        return "".join(filter(str.isalnum, text.removesuffix(":1"))).lower()

    is_one_number = typed[:1].isdigit() and ";" not in typed
    return is_one_number and essence(typed) != essence(reading)


def near_the_pick(listing: CandidateList) -> range:
    count, span = len(listing.candidates), _BEFORE + 1 + _AFTER
    first = max(0, min((listing.shown or 0) - _BEFORE, count - span))
    return range(first, min(first + span, count))


def mark_of(listing: CandidateList, index: int) -> str:
    if index != listing.shown:
        return ""
    if listing.pinned_by:
        return "pinned"
    return "pick" if listing.is_chosen else "nearest miss"
