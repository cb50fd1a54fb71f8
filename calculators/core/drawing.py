"""A drawing as data, so that a saved sheet keeps the picture it was made with."""

from typing import Literal

from msgspec import Struct

Style = Literal["body", "part", "load", "outline", "shaft", "thin", "hidden", "arrow"]
Anchor = Literal["start", "middle", "end"]

WIDTH = 360


class Shape(Struct, frozen=True):
    path: str
    style: Style


class Label(Struct, frozen=True):
    x: float
    y: float
    text: str
    anchor: Anchor = "middle"
    is_symbol: bool = False


class Drawing(Struct, frozen=True):
    description: str
    height: int
    shapes: tuple[Shape, ...]
    labels: tuple[Label, ...]


class Pen:
    """A collector of shapes on a canvas `WIDTH` wide. The style `part` marks what the calculator chooses."""

    def __init__(self) -> None:
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []

    def path(self, path: str, style: Style = "outline") -> None:
        self._shapes.append(Shape(path, style))

    def line(self, *coordinates: float, style: Style = "outline") -> None:
        self.path("M" + " ".join(f"{value:.4g}" for value in coordinates), style)

    def box(self, x: float, y: float, width: float, height: float, style: Style = "body") -> None:
        self.path(f"M{x:.4g} {y:.4g}h{width:.4g}v{height:.4g}h{-width:.4g}z", style)

    def circle(self, x: float, y: float, radius: float, style: Style = "body") -> None:
        arc = f"a{radius} {radius} 0 1 0"
        self.path(f"M{x - radius:.4g} {y:.4g}{arc} {2 * radius} 0{arc} {-2 * radius} 0z", style)

    def arrow(self, x1: float, y1: float, x2: float, y2: float) -> None:
        tail, tip = complex(x1, y1), complex(x2, y2)
        along = (tip - tail) / abs(tip - tail)
        left, right = tip - along * complex(6, 2.2), tip - along * complex(6, -2.2)
        self.line(x1, y1, x2, y2, left.real, left.imag, right.real, right.imag, x2, y2, style="arrow")

    def dimension(self, x1: float, y1: float, x2: float, y2: float) -> None:
        middle = (x1 + x2) / 2, (y1 + y2) / 2
        self.arrow(*middle, x1, y1)
        self.arrow(*middle, x2, y2)

    def ground(self, x: float, y: float, width: float) -> None:
        self.line(x, y, x + width, y)
        self.path("".join(f"M{x + step:.4g} {y:.4g}l-5 6" for step in range(6, int(width) + 1, 8)), "thin")

    def motor(self, x: float, y: float, style: Style = "body") -> None:
        """Draw a finned motor, 56 wide and 40 high, with its axis at height `y`."""
        self.box(x, y - 15, 8, 30, style)
        self.box(x + 8, y - 20, 48, 40, style)
        self.path("".join(f"M{x + 14:.4g} {y + offset:.4g}h36" for offset in (-12, -4, 4, 12)), "thin")

    def gearbox(self, x: float, y: float, style: Style = "body") -> None:
        """Draw a gearbox, 40 wide and 52 high, with its axis at height `y`."""
        self.box(x, y - 26, 40, 52, style)
        self.circle(x + 20, y - 13, 7, "thin")
        self.circle(x + 20, y + 7, 13, "thin")

    def brake(self, x: float, y: float) -> None:
        """Draw a disc between two pads, 6 wide and 38 high, with its axis at height `y`."""
        self.box(x + 1.5, y - 17, 3, 34, "part")
        self.path(f"M{x:.4g} {y - 19:.4g}v8m6 0v-8h-6M{x:.4g} {y + 19:.4g}v-8m6 0v8h-6")

    def caption(self, x: float, y: float, text: str, anchor: Anchor = "middle") -> None:
        self._labels.append(Label(x, y, text, anchor))

    def symbol(self, x: float, y: float, symbol: str, anchor: Anchor = "middle") -> None:
        self._labels.append(Label(x, y, symbol, anchor, is_symbol=True))

    def finish(self, description: str, height: int) -> Drawing:
        return Drawing(description, height, tuple(self._shapes), tuple(self._labels))
