"""The mechanism group: named, or from the load spectrum and the life."""

from bisect import bisect_left
from dataclasses import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Check, not_above
from calculators.core.estimates import on_an_estimate, why_estimated
from calculators.core.form import InputError
from calculators.core.kinds import HOURS, NUMBER, SHARE
from calculators.core.text import amount, say
from calculators.hoist_mechanism import checklist
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rows import Catalogue, Group

LIFE_CLASSES = (200, 400, 800, 1600, 3200, 6300, 12500, 25000, 50000, 100000)  # hours at which T0 to T9 end
HIGHEST_GROUP = 8
SHORTEST_LIFE = 5  # years; ours, and half of what the groups are usually chosen for
HOURS_A_DAY = {"M1": 1, "M2": 1, "M3": 1, "M4": 2, "M5": 4, "M6": 8, "M7": 16, "M8": 24}  # in motion; assumed
LEAST_RATED_HOURS = 8  # a day, at which the reducer's service factor is read; assumed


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


def _usual_hours(group: Group) -> float:
    return HOURS_A_DAY.get(group.record.label, LEAST_RATED_HOURS)


def with_its_duty(hoist: Mechanism, group: Group) -> Mechanism:
    """Return the inputs with the group's duty in each blank. Raises `InputError` where the starts stay unknown."""
    starts = hoist.starts_per_hour or group.starts_per_hour
    if not starts:
        raise InputError({"starts_per_hour": [f"Enter a value: group {group.record.label} has no figure for it."]})
    return replace(
        hoist,
        starts_per_hour=starts,
        hours_per_day=hoist.hours_per_day or _usual_hours(group),
        running_share=max(hoist.running_share or group.duty or 1, min(hoist.lift / hoist.hook_speed / 3600, 1)),
    )


def as_rated(hoist: Mechanism) -> Mechanism:
    """Return the duty that the drive is rated for. A hoist's few hours in motion are spread over a whole shift."""
    return replace(hoist, hours_per_day=max(hoist.hours_per_day, LEAST_RATED_HOURS))


def doubt_the_duty(sheet: SheetBuilder, hoist: Mechanism, group: Group, catalogue: Catalogue) -> None:
    """Doubt a typed duty that is harder than the group, whose factors size the rope and the drum."""
    # A group with no share of its own stands for no more than any heavier group does.
    heavier = (each.duty for each in catalogue.groups if each.rope_factor >= group.rope_factor)
    most = group.duty or min(filter(None, heavier), default=1)
    if hoist.running_share and not not_above(hoist.running_share, most):
        text = "Group {} stands for no more than {}, and its factors size the rope and the drum."
        sheet.doubt("running_share", say(text, group.record.label, amount(most, SHARE)))
    if hoist.hours_per_day and not not_above(hoist.hours_per_day, _usual_hours(group)):
        _doubt_the_life(sheet, hoist, group)


def _doubt_the_life(sheet: SheetBuilder, hoist: Mechanism, group: Group) -> None:
    """Doubt typed hours that would soon use up all the life that the group is made for."""
    number = group.record.label.removeprefix("M")
    longest = LIFE_CLASSES[int(number) + 1] if number in map(str, range(1, HIGHEST_GROUP + 1)) else None
    if not (life := hoist.life_hours or longest):
        return
    if (years := life / (hoist.hours_per_day * hoist.days_per_year)) < SHORTEST_LIFE:
        figures = amount(life, HOURS), amount(years, NUMBER)
        sheet.doubt("hours_per_day", say("The group's life of at most {} h would last {} years.", *figures))


def with_estimates_open(group: Group, checks: list[Check]) -> list[Check]:
    """Return the checks, with those open that rest on a group whose factors are estimated."""
    if not group.record.is_estimate:
        return checks
    of_group = checklist.ROPE_STRENGTH.name, checklist.DRUM_DIAMETER.name
    why = why_estimated(group.record)
    return [on_an_estimate(check, why) if check.name in of_group else check for check in checks]
