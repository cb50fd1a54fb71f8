"""The hook by which an app tells an editor what a catalogue change does to it, without being imported here."""

from typing import Any, NamedTuple, Protocol


class Impact(NamedTuple):
    sentence: str
    is_warning: bool = False


class Watcher(Protocol):
    def observe(self) -> Any:
        """Return what the watcher needs of the catalogue as it stands, or None if it has nothing at stake."""

    def describe(self, before: Any, after: Any) -> Impact: ...


watchers: list[Watcher] = []


def observe() -> dict[Watcher, Any]:
    return {watcher: seen for watcher in watchers if (seen := watcher.observe()) is not None}


def assess(before: dict[Watcher, Any], after: dict[Watcher, Any]) -> list[Impact]:
    return [watcher.describe(before[watcher], after[watcher]) for watcher in before if watcher in after]


def describe(before: dict[Watcher, Any], after: dict[Watcher, Any]) -> list[str]:
    return [each.sentence for each in assess(before, after)]
