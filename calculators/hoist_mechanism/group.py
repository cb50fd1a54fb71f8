"""The mechanism group: named, or from the load spectrum and the life."""

from bisect import bisect_left
from dataclasses import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Check
from calculators.core.form import InputError
from calculators.core.kinds import HOURS, NUMBER
from calculators.core.text import amount, say
from calculators.hoist_mechanism import checklist
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rows import Catalogue, Group

LIFE_CLASSES = (200, 400, 800, 1600, 3200, 6300, 12500, 25000, 50000, 100000)  # hours at which T0 to T9 end
HIGHEST_GROUP = 8
SHORTEST_LIFE = 5  # years; ours, and half of what the groups are usually chosen for
USUAL_HOURS, LONGER_HOURS = 8, {"M7": 16, "M8": 24}


def group_of(hoist: Mechanism, catalogue: Catalogue) -> tuple[Group | None, Check]:
    by_name = {row.record.label: row for row in catalogue.groups}
    if hoist.group:
        if hoist.life_hours:
            raise InputError({"life_hours": ["Give the group, or the spectrum and the life, not both."]})
        return by_name[hoist.group], checklist.GROUP.does_not_apply("It is given.")
    if hoist.life_hours is None or hoist.load_spectrum is None:
        raise InputError({"life_hours": ["Enter a value: the load spectrum needs it."]})
    life_class = bisect_left(LIFE_CLASSES, hoist.life_hours)
    number = max(life_class + int(hoist.load_spectrum[1]) - 2, 1)
    if life_class == len(LIFE_CLASSES) or number > HIGHEST_GROUP:
        return None, checklist.GROUP.failed(f"No group covers {hoist.load_spectrum} for so long a life.")
    classes = f"{hoist.load_spectrum} in life class T{life_class} is M{number}"
    if (group := by_name.get(f"M{number}")) is None:
        return None, checklist.GROUP.failed(f"{classes}, which the catalogue lacks.", "Add it, or name a higher group.")
    return group, checklist.GROUP.passed(f"{classes}.")


def with_its_duty(hoist: Mechanism, group: Group) -> Mechanism:
    return replace(
        hoist,
        hours_per_day=hoist.hours_per_day or LONGER_HOURS.get(group.record.label, USUAL_HOURS),
        running_share=max(hoist.running_share or group.duty or 1, min(hoist.lift / hoist.hook_speed / 3600, 1)),
    )


def doubt_the_life(sheet: SheetBuilder, hoist: Mechanism, group: Group) -> None:
    """Doubt typed hours that would soon use up all the life that the group is made for."""
    number = group.record.label.removeprefix("M")
    longest = LIFE_CLASSES[int(number) + 1] if number in map(str, range(1, HIGHEST_GROUP + 1)) else None
    if not hoist.hours_per_day or not (life := hoist.life_hours or longest):
        return
    if (years := life / (hoist.hours_per_day * hoist.days_per_year)) < SHORTEST_LIFE:
        figures = amount(life, HOURS), amount(years, NUMBER)
        sheet.doubt("hours_per_day", say("The group's life of at most {} h would last {} years.", *figures))
