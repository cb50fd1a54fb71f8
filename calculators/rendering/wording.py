"""Words that the page, the report and the API share."""

from calculators.core.checks import Check
from calculators.core.sheet import Candidate, CandidateList, Headroom
from calculators.core.text import Display

VERDICTS = {"selected": "Selected", "provisional": "Provisional", "none": "No selection"}
VERDICT_MEANINGS = {
    "selected": "Every check passes.",
    "provisional": "No check fails, but some data is missing or estimated.",
    "none": "At least one check fails.",
}
STATUSES = {
    "pass": "Pass",
    "fail": "Fail",
    "not_checked": "Not checked",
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


def comparison(check: Check, display: Display) -> str:
    """Both sides of a check, with more figures where four would make a failure look like a tie."""
    if check.demand is None and check.capacity is None:
        return ""
    if check.capacity is None:
        return f"{display.quantity(check.demand, check.kind)}, limit unknown"
    if check.demand is None:
        return f"Demand unknown, limit {display.quantity(check.capacity, check.kind)}"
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
    is_estimated = candidate.status == "provisional" and candidate.governing.status == "pass"
    return f"{summary}, on estimated figures" if is_estimated else summary


def headroom_sentence(headroom: Headroom, display: Display) -> str:
    governing = headroom.governing[:1].lower() + headroom.governing[1:]
    limit = f"a {headroom.label} of {display.amount(headroom.limit)}, where {governing} governs"
    if not headroom.unchecked:
        return f"Passes up to {limit}."
    unchecked = ", ".join(headroom.unchecked).lower()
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
