"""The places that parts take in a machine, such as the motor or the brake."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Role:
    """A part's place. Replies and saved sheets know it by its `name`, so reword only the label."""

    name: str
    label: str = ""  # what people read, if not the name


def as_role(part: Role | str) -> Role:
    """Return the role, which a plug-in may give by its name alone."""
    return Role(part) if isinstance(part, str) else part
