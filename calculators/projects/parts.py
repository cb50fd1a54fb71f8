"""What a project has to buy: selection by selection, and with like parts added up."""

from collections import defaultdict
from typing import NamedTuple

from calculators.core.sheet import Part, sheet_from_json
from calculators.core.text import Display, in_reading_order
from calculators.projects.models import Selection
from calculators.projects.recheck import TITLES
from calculators.projects.stamps import UNCONFIRMED_WORDING, has_unconfirmed_wording
from calculators.rendering.wording import VERDICTS

# A row of these is one article, whatever its duty. The specification of any other holds its type or length.
_ORDERED_BY_NAME = ("motors", "reducers", "brakes", "inverters", "torque-limiters", "shaft-couplings")


class PartLine(NamedTuple):
    selection: str
    revision: str
    verdict: str
    item: str
    part: str
    quantity: int | None
    specification: str
    today: str
    imported: str


class Total(NamedTuple):
    item: str
    part: str
    quantity: int | None
    specification: str
    used_in: str
    to_review: str


def parts_list(selections: list[Selection], display: Display) -> list[PartLine]:
    """List each selection's parts. One with no pick keeps a line, so that nobody orders without seeing the gap."""
    lines = []
    for selection in selections:
        revision, today = selection.current, TITLES.get(selection.standing, "")
        imported = revision.imported_by and f"Imported by {revision.imported_by}"
        if has_unconfirmed_wording(selection, display):
            imported += f". {UNCONFIRMED_WORDING}"
        about = in_reading_order(selection.name), revision.letter, VERDICTS[revision.sheet.verdict]
        lines += [
            PartLine(
                *about,
                revision.sheet.part_label(part.role),
                part.full_name,
                part.quantity,
                display.text(part.specification),
                today,
                imported,
            )
            for part in revision.sheet.parts
        ] or [PartLine(*about, "", revision.headline, None, "", today, imported)]
    return lines


def totals(selections: list[Selection], display: Display) -> list[Total]:
    """Add up like parts. A selection with no pick adds nothing, and has a line of its own at the end."""
    alike: dict[object, list[tuple[Selection, Part]]] = defaultdict(list)
    labels: dict[str, str] = {}
    to_review = {selection: _to_review(selection, display) for selection in selections}
    gaps = []
    for selection in selections:
        revision = selection.current
        if revision.verdict == "none":
            gaps.append(Total("", revision.headline, None, "", in_reading_order(selection.name), VERDICTS["none"]))
            continue
        sheet = sheet_from_json(revision.stored_sheet)  # `revision.sheet` would keep every one in memory
        labels |= sheet.part_labels
        for part in sheet.parts:
            is_named = part.row and part.row.table in _ORDERED_BY_NAME
            row = part.row and (part.row.table, part.row.key)
            alike[part.role, part.name, row, () if is_named else part.specification].append((selection, part))
    lines = (_total(uses, labels, to_review, display) for uses in alike.values())
    return sorted(lines, key=lambda total: total.item) + gaps


def _total(
    uses: list[tuple[Selection, Part]], labels: dict[str, str], to_review: dict[Selection, str], display: Display
) -> Total:
    first, counts = uses[0][1], [part.quantity for _, part in uses]
    return Total(
        labels.get(first.role, first.role),
        first.full_name,
        None if None in counts else sum(filter(None, counts)),
        _order_text(uses, display),
        in_reading_order("; ".join(selection.name for selection, _ in uses)),
        in_reading_order("; ".join(f"{each.name}: {to_review[each]}" for each, _ in uses if to_review[each])),
    )


def _order_text(uses: list[tuple[Selection, Part]], display: Display) -> str:
    first = uses[0][1]
    if all(part.specification == first.specification for _, part in uses):
        return display.text(first.specification)
    # The maker must be told of every hanging load, every bore, and every fan and supply voltage.
    if first.row and first.row.table in ("motors", "reducers", "inverters", "torque-limiters"):
        return in_reading_order(" ".join(f"{each.name}: {display.text(part.specification)}." for each, part in uses))
    return "Each sheet gives its own duty or setting"


def _to_review(selection: Selection, display: Display) -> str:
    revision = selection.current
    causes = ["provisional"] if revision.verdict == "provisional" else []
    if revision.imported_by:
        causes.append("imported")
    if has_unconfirmed_wording(selection, display):
        causes.append(UNCONFIRMED_WORDING.lower())
    if selection.standing in TITLES and selection.standing != "same":
        causes.append(TITLES[selection.standing].lower())
    return ", ".join(causes)
