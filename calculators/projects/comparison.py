"""Two sheets side by side."""

from calculators.core.checks import Check
from calculators.core.sheet import Sheet
from calculators.core.text import Amount, Display
from calculators.projects import statements
from calculators.projects.statements import ABSENT, Fact, Statement, Statements, plain, side_by_side
from calculators.projects.wordless import figures_in
from calculators.rendering import wording

RESULT, INPUTS, CHECKS, WORKING, ROWS = "Result", "Inputs", "Checks", "Working", "Catalogue rows"


def compare(left: Sheet, right: Sheet, display: Display) -> dict[str, list[Fact]]:
    return {title: list(facts.values()) for title, facts in _compared(left, right, display).items()}


def changed_specifications(saved: Sheet, today: Sheet) -> list[str]:
    """Return the roles of the parts bought to a specification that are new, gone, or must meet other figures."""

    def demands(sheet: Sheet) -> dict[str, list[str]]:
        return {part.role: list(map(Display().amount, figures_in(part.specification))) for part in sheet.to_source()}

    old, new = demands(saved), demands(today)
    return [role for role in old | new if old.get(role) != new.get(role)]


def what_changed(saved: Sheet, today: Sheet, display: Display) -> list[Fact]:
    """Return the causes of a difference, and their effects. What one sheet only words or lists differently is none."""
    compared = _compared(saved, today, display)

    def in_both(section: str) -> dict[str, Fact]:
        facts = compared[section].items()
        return {key: fact for key, fact in facts if fact.differs and ABSENT not in (fact.left, fact.right)}

    defaults = _default_numbers(saved) & _default_numbers(today)
    causes = [*in_both(ROWS).values(), *(fact for name, fact in in_both(INPUTS).items() if name in defaults)]
    roles = changed_specifications(saved, today) if today.verdict != "none" else []
    specifications = [fact for key, fact in compared[RESULT].items() if key in roles]
    changed = _changed_checks(saved, today)
    checks = [fact for name, fact in compared[CHECKS].items() if name in changed]
    if causes:
        return causes + specifications + checks
    # Child rows, such as a jack's running torques, only show in the working.
    answers = statements.answer_keys(today)
    return specifications + checks + [fact for key, fact in in_both(WORKING).items() if key not in answers]


def _default_numbers(sheet: Sheet) -> set[str]:
    return {item.name for item in sheet.inputs if item.is_default and isinstance(item.reading[0], Amount)}


def _changed_checks(saved: Sheet, today: Sheet) -> set[str]:
    """Name the checks with another result or other sides, and the new ones that do not pass."""

    def essence(check: Check) -> tuple[str, str]:
        return check.status, "" if check.status == "not_checked" else wording.comparison(check, Display())

    before = {check.name: essence(check) for check in saved.checks}
    return {
        check.name
        for check in wording.reached(today)
        if (essence(check) != before[check.name] if check.name in before else check.status != "pass")
    }


def _compared(left: Sheet, right: Sheet, display: Display) -> dict[str, dict[str, Fact]]:
    ours, theirs = _sections(left, display), _sections(right, display)
    return {title: side_by_side(ours[title], theirs[title]) for title in ours}


def _sections(sheet: Sheet, display: Display) -> dict[str, Statements]:
    result = plain({"Verdict": wording.VERDICTS[sheet.verdict], "Pick": sheet.headline})
    for part in sheet.parts:
        result[part.role] = Statement(sheet.part_label(part.role), f"{part.name}. {display.text(part.specification)}")
    if headroom := sheet.headroom:
        essence = display.amount(headroom.limit), headroom.governing, headroom.unchecked, headroom.specified
        result["Headroom"] = Statement("Headroom", wording.headroom_sentence(sheet, display), essence)
    vouched = " ".join(wording.vouched_for(sheet, display)) or "Nothing"
    ticks = [each.name for each in sheet.unusual if each.is_confirmed]
    quotes = [(each.name, each.value, each.part) for each in sheet.quotes]
    result["Vouched"] = Statement("On the user's word", vouched, (ticks, quotes, sheet.quote_reference))
    return {
        RESULT: result | plain({"Method version": str(sheet.method_version)}),
        INPUTS: statements.of_inputs(sheet, display),
        CHECKS: statements.of_checks(sheet.checks, display),
        WORKING: statements.of_steps(sheet, display),
        ROWS: statements.of_rows(sheet, display),
    }
