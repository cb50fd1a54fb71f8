"""Words that the page, the report and the API share."""

from calculators.core.checklist import NOT_REACHED
from calculators.core.checks import Check
from calculators.core.sheet import Candidate, CandidateList, Headroom, Sheet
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
    if sheet.verdict == "none":
        return VERDICT_MEANINGS["none"] + " The other parts are shown, but may change with it." * bool(sheet.parts)
    roles = [uncapitalised(part.role) for part in sheet.to_source()]
    return VERDICT_MEANINGS[sheet.verdict] + f" Still to be sourced to specification: {'; '.join(roles)}." * bool(roles)


def not_covered(sheet: Sheet) -> str:
    return "; ".join(sheet.not_covered) + "." * bool(sheet.not_covered)


def reached(sheet: Sheet) -> list[Check]:
    return [check for check in sheet.checks if check.detail != NOT_REACHED]


def by_part(sheet: Sheet) -> dict[str, list[Check]]:
    """The checks of a long sheet, with the governing part and check first. A short sheet has one group, unnamed."""
    checks, groups = reached(sheet), dict[str, list[Check]]()
    is_long = len(checks) > _LONGEST_UNGROUPED and any(check.part for check in checks)
    for check in checks:
        groups.setdefault(check.part or check.name if is_long else "", []).append(check)
    return groups


def status_of(checks: list[Check]) -> tuple[str, str]:
    """Of a part as a whole: the status, and its words."""
    statuses = [check.status for check in checks]
    if "fail" not in statuses and (count := statuses.count("not_checked")):
        return "not_checked", f"{count} open"
    return statuses[0], STATUSES[statuses[0]]


def figures_of(candidate: Candidate, display: Display) -> str:
    return ", ".join(
        display.amount(value) + " a year" * (name == "yearly_energy") for name, value in candidate.figures.items()
    )


def not_reached(sheet: Sheet) -> str:
    """The checks that an earlier failure leaves open, in one line."""
    names = [uncapitalised(check.name) for check in sheet.checks if check.detail == NOT_REACHED]
    return f"Not checked, since an earlier check fails: {listed(names)}." * bool(names)


def not_applicable(sheet: Sheet, display: Display) -> list[str]:
    """A line for each reason."""
    names: dict[str, list[str]] = {}
    for check in sheet.not_applicable:
        names.setdefault(display.text(check.detail), []).append(check.name)
    return [f"{listed([first, *map(uncapitalised, others)])}. {why}" for why, (first, *others) in names.items()]


def vouched_for(sheet: Sheet, display: Display) -> list[str]:
    """What the verdict takes on the user's word: unusual values that were confirmed, and quotes."""
    reference = f"Reference: {sheet.quote_reference}" if sheet.quote_reference else "No reference is given."
    quoted: dict[str, list[str]] = {}
    for quote in sheet.quotes:
        if quote.part:
            label = uncapitalised(quote.label).removeprefix("quoted ")
            quoted.setdefault(quote.part, []).append(f"{label} {display.amount(quote.value)}")
    return [
        *(f"{each.label} is as intended. {display.text(each.why)}" for each in sheet.unusual if each.is_confirmed),
        *(f"Quoted for {part}: {listed(figures)}. {reference}" for part, figures in quoted.items()),
    ]


def comparison(check: Check, display: Display) -> str:
    """Both sides of a check, with more figures where four would make a failure look like a tie."""
    if check.demand is None and check.capacity is None:
        return ""
    if check.capacity is None:
        bound = check.least_capacity and f"at least {display.quantity(check.least_capacity, check.kind)}"
        return f"{display.quantity(check.demand, check.kind)}, limit {bound or 'unknown'}"
    if check.demand is None:
        return f"Demand unknown, limit {display.quantity(check.capacity, check.kind)}"
    if check.status == "not_checked":
        least, limit = (display.quantity(side, check.kind) for side in (check.demand, check.capacity))
        return f"At least {least}, limit {limit}"
    for figures in (4, 6, 10):
        demand, capacity = (display.quantity(side, check.kind, figures) for side in (check.demand, check.capacity))
        if demand != capacity or check.status == "pass":
            break
    return f"{demand} {'≤' if check.status == 'pass' else '=' if demand == capacity else '>'} {capacity}"


def check_summary(check: Check, display: Display) -> str:
    has_sides = check.demand is not None and check.capacity is not None
    if check.status == "not_checked":
        return f"{check.name} is not checked. {display.text(check.detail)}"
    return f"{check.name}: {comparison(check, display) if has_sides else display.text(check.detail)}"


def reason(candidate: Candidate, display: Display) -> str:
    if candidate.status == "open" or candidate.governing is None:
        return "Passes the quick checks. The rest were not run."
    summary = check_summary(candidate.governing, display)
    if candidate.governing.needs_pin:
        return f"{summary} It is offered only when pinned."
    is_estimated = candidate.status == "provisional" and candidate.governing.status == "pass"
    return f"{summary}, on unconfirmed figures" if is_estimated else summary


def headroom_sentence(headroom: Headroom, display: Display) -> str:
    limit = f"a {headroom.label} of {display.amount(headroom.limit)}, where {uncapitalised(headroom.governing)} governs"
    if headroom.specified:
        limit += ", if the specified parts grow with it"
    if not headroom.unchecked:
        return f"Passes up to {limit}."
    if len(headroom.unchecked) > _MOST_NAMED:
        return f"No check fails up to {limit}. The true limit may be lower: {len(headroom.unchecked)} checks are open."
    unchecked = ", ".join(map(uncapitalised, headroom.unchecked))
    return f"No check fails up to {limit}. The true limit may be lower. Not checked: {unchecked}."


def differs(typed: str, reading: str) -> bool:
    """Whether a checker needs to see a number as it was typed, beside how it was read."""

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
    return "pinned" if listing.pinned_by else "pick" if listing.is_chosen else "nearest miss"
