"""The places that parts take in a machine, such as the motor or the brake."""

from dataclasses import KW_ONLY, dataclass

from calculators.core.checks import Check


@dataclass(frozen=True)
class Role:
    """A part's place. Replies and saved sheets know it by its `name`, so reword only the label."""

    name: str
    _: KW_ONLY
    own_label: str = ""  # what people read, if not the name

    @property
    def label(self) -> str:
        return self.own_label or self.name

    def owns(self, check: Check) -> bool:
        return check.part == self.name


def as_role(part: Role | str) -> Role:
    """Return the role, which a plug-in may give by its name alone."""
    return Role(part) if isinstance(part, str) else part
