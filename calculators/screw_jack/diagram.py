from calculators.core.drawing import Drawing, Pen
from calculators.core.text import counted
from calculators.screw_jack.form import JackSystem

MOST_DRAWN = 16
_IN_ONE_ROW = 8
_LEFT, _RIGHT, _AXIS = 126, 354, 128
_BACK_ROW = (9, -16)  # the offset of a second row, seen obliquely


def draw(system: JackSystem) -> Drawing:
    pen = Pen()
    count = int(system.jacks)
    drawn = min(count, MOST_DRAWN)
    front = drawn if drawn <= _IN_ONE_ROW else (drawn + 1) // 2
    spacing = (_RIGHT - _LEFT - 22) / front
    places = [_LEFT + spacing * (index + 0.5) + 4 for index in range(front)]
    width = min(26, spacing - 9)

    if back := [x + _BACK_ROW[0] for x in places[: drawn - front]]:
        pen.line(_LEFT - 6, _AXIS, _LEFT + 3, _AXIS + _BACK_ROW[1], back[-1], _AXIS + _BACK_ROW[1], style="shaft")
    for x in back:
        _jack(pen, x, _AXIS + _BACK_ROW[1], width)
    pen.line(56, _AXIS, places[-1], _AXIS, style="shaft")
    for x in places:
        _jack(pen, x, _AXIS, width)
    pen.box(_LEFT, 44, _RIGHT - _LEFT - 14, 14, "load")

    middle = (_LEFT + _RIGHT - 14) / 2
    tail, tip = (10, 42) if system.load_direction == "compression" else (42, 10)
    pen.arrow(middle, tail, middle, tip)
    pen.symbol(middle + 8, 28, "F_r", "start")
    pen.arrow(_LEFT - 12, 66, _LEFT - 12, 36)
    pen.symbol(_LEFT - 18, 56, "v", "end")
    pen.dimension(_RIGHT - 16, 58, _RIGHT - 16, _AXIS - 12)
    pen.symbol(_RIGHT - 10, 92, "L", "start")

    pen.motor(8, _AXIS, "part")
    pen.brake(2, _AXIS)
    pen.gearbox(72, _AXIS, "part")
    pen.caption(33, 96, "Brake motor")
    pen.caption(94, 96, "Reducer")
    pen.symbol(78, 170, "R")
    pen.symbol(98, 170, "e_2")
    pen.symbol(120, _AXIS + 19, "n")
    pen.symbol(126, 170, "e_1")
    jacks = f"{counted(count, 'jack')} in {system.load_direction}"
    pen.caption(middle + 10, 168, f"N = {jacks} ({drawn} drawn)" if drawn < count else f"N = {jacks}")
    return pen.finish(f"One motor and a reducer drive {jacks}.", 180)


def _jack(pen: Pen, x: float, axis: float, width: float) -> None:
    pen.box(x - 2.5, 58, 5, axis - 70)
    pen.path("".join(f"M{x - 2.5:.4g} {y}l5 -2" for y in range(64, int(axis) - 12, 5)), "thin")
    pen.box(x - width / 2, axis - 12, width, 24, "part")
