from calculators.core.drawing import Drawing, Pen
from calculators.core.text import counted
from calculators.hoist.diagram import AXIS, arrester, drum, tackle
from calculators.hoist_mechanism.form import Mechanism

MOST_DRAWN = 16
_DRUM_LEFT, _DRUM_WIDTH = 172, 116


def draw(hoist: Mechanism) -> Drawing:
    pen = Pen()
    falls, ends = int(hoist.falls), int(hoist.rope_ends)
    pen.line(20, AXIS, 320 if hoist.arrester else 298, AXIS, style="shaft")
    if hoist.has_limiter:
        pen.motor(4, AXIS, "part")
        pen.box(69, AXIS - 11, 14, 22, "part")
        pen.caption(76, 94, "Limiter")
        pen.brake(96, AXIS)
        pen.caption(99, 32, "Brake")
    else:
        pen.motor(28, AXIS, "part")
        pen.brake(19, AXIS)
        pen.caption(22, 94, "Brake")
    pen.caption(32 if hoist.has_limiter else 58, 20, "Motor")
    pen.gearbox(116, AXIS, "part")
    pen.caption(136, 20, "Reducer")
    pen.symbol(136, 98, "i")
    drum(pen, _DRUM_LEFT, _DRUM_WIDTH, "part")
    if hoist.arrester:
        arrester(pen, 308)

    drawn = min(falls, MOST_DRAWN)
    gap = min(16, (_DRUM_WIDTH - 8) / max(drawn - 1, 1))
    tackle(pen, drawn, _DRUM_LEFT + (_DRUM_WIDTH - gap * (drawn - 1)) / 2, gap, ends)
    reeving = f"{counted(falls, 'fall')} on {'one end' if ends == 1 else 'two ends'}"
    pen.caption(8, 140, f"{reeving} ({drawn} drawn)" if drawn < falls else reeving, "start")
    pen.dimension(330, 112, 330, 204)
    pen.symbol(338, 162, "H", "start")
    brake = "between the torque limiter and the reducer" if hoist.has_limiter else "on the motor"
    return pen.finish(f"A rope hoist with {reeving}. The brake sits {brake}.", 214)
