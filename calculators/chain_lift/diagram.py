from calculators.chain_lift.form import Lift
from calculators.core.drawing import Drawing, Pen
from calculators.core.text import counted

MOST_DRAWN = 4
_LEFT, _RIGHT, _PLATFORM, _HOUSING, _FLOOR = 78, 306, 52, 148, 178


def draw(lift: Lift) -> Drawing:
    pen = Pen()
    count = int(lift.columns)
    drawn = min(count, MOST_DRAWN)
    places = [_LEFT + (_RIGHT - _LEFT) / drawn * (index + 0.5) - 6 for index in range(drawn)]
    pen.line(56, _FLOOR - 20, places[-1], _FLOOR - 20, style="shaft")
    pen.motor(8, _FLOOR - 20, "part")
    pen.brake(2, _FLOOR - 20)
    pen.caption(34, 118, "Gear motor")
    pen.caption(34, 130, "and brake")
    for x in places:
        _column(pen, x, lift.return_loop)
    pen.ground(4, _FLOOR, 330)

    pen.box(_LEFT, _PLATFORM, _RIGHT - _LEFT, 8)
    middle = (_LEFT + _RIGHT) / 2
    pen.box(middle - 36, 18, 72, _PLATFORM - 18, "load")
    pen.symbol(middle, 40, "m_L")
    pen.symbol(_LEFT + 22, _PLATFORM - 8, "m_P")
    pen.arrow(_LEFT - 14, 80, _LEFT - 14, 46)
    pen.symbol(_LEFT - 20, 68, "v", "end")
    pen.symbol(places[0] + 10, 96, "p", "start")

    pen.line(_LEFT, 122, 328, 122, style="hidden")
    pen.path(f"M{_RIGHT} {_PLATFORM + 8}h22M{_RIGHT} {_HOUSING}h22", "thin")
    pen.dimension(322, _PLATFORM + 8, 322, 122)
    pen.dimension(322, 122, 322, _HOUSING)
    pen.symbol(330, 96, "U", "start")
    pen.symbol(330, 140, "B", "start")
    columns = counted(count, "column")
    pen.caption(middle, 198, f"N = {columns} ({drawn} drawn)" if drawn < count else f"N = {columns}")
    return pen.finish(f"A platform on {columns} of rigid chain, driven by one motor.", 204)


def _column(pen: Pen, x: float, has_loop: bool) -> None:
    pen.box(x - 5, _PLATFORM + 8, 10, _HOUSING - _PLATFORM - 8, "part")
    pen.path("".join(f"M{x - 5:.4g} {y}h10" for y in range(_PLATFORM + 19, _HOUSING, 11)), "thin")
    pen.box(x + 14, _FLOOR - 10, 22, 8, "part")
    if has_loop:
        pen.path(f"M{x + 30:.4g} {_FLOOR - 10}v-16h-13v-7h20v31z", "part")
    pen.box(x - 14, _HOUSING, 28, _FLOOR - _HOUSING)
    pen.circle(x + 2, _FLOOR - 18, 8, "thin")
