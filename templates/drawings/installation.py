"""A pump between its sump and its delivery tank."""

import math

from workings.generator.figures.canvas import LEFT, UP, UP_RIGHT, Canvas, around, beside
from workings.generator.figures.placing import Spot
from workings.generator.figures.scene import (
    FLOW,
    LENGTH,
    NOT_TO_SCALE,
    PRESSURE,
    SPEED,
    FigureKind,
    Parameter,
    Scene,
)
from workings.generator.figures.shapes import CHAIN, THIN, Point
from workings.templates.drawings import plant
from workings.templates.drawings.plant import BORE, PORT

_TANK_LEFT, _TANK_RIGHT = 36.0, 112.0
_COLUMN = _TANK_RIGHT + 14
_SUPPLY_LEFT, _SUPPLY_RIGHT = -165.0, -115.0
_TALLEST = 215.0
_SUCTION_PIPE = ("l_s", "d_s", "h_fs")
_DELIVERY_PIPE = ("l_d", "d_d", "h_fd", "Q")


def _draw(scene: Scene, canvas: Canvas) -> None:
    vessels = {
        side: scene.option("air_vessels") in (side, "both") or f"{side}_vessel" in scene
        for side in ("suction", "delivery")
    }
    has_tank = "h_s" not in scene or any(name in scene for name in ("h_d", "H_st", "l_d"))
    supply, delivery = _levels(scene, vessels, has_tank)
    piston = scene.option("pump") == "piston"
    reach = plant.piston_pump(canvas) if piston else plant.centrifugal_pump(canvas)
    if "h_d" in scene or ("h_s" in scene and supply < 0):
        canvas.line([(reach + 3, 0), (_COLUMN + 4, 0)], CHAIN)
    _heights(scene, canvas, supply, delivery)
    if supply < 0:
        _sump(scene, canvas, supply)
    else:
        _supply_tank(scene, canvas, supply, -72 if vessels["suction"] else -42)
    _delivery(scene, canvas, delivery, has_tank)
    side = (-7.0 if piston else -15.0, 0.0)
    _name_pump(scene, canvas, side, any(vessels.values()))
    _air_vessels(scene, canvas, vessels)


def _name_pump(scene: Scene, canvas: Canvas, side: Point, has_vessel: bool) -> None:
    facts = scene.labels("N", "D", "L")
    crowded = len(facts) == 3 and has_vessel
    canvas.note(facts if crowded else [("pump",), *facts], around(side, LEFT), side)


def _air_vessels(scene: Scene, canvas: Canvas, vessels: dict[str, bool]) -> None:
    for name, y in (("suction", -54.0), ("delivery", 32.0)):
        if vessels[name]:
            wall = plant.air_vessel(canvas, y)
            distance = scene.labels(f"{name}_vessel")
            if distance:
                distance.append(("from the pump",))
            spots = [Spot((wall[0], wall[1] + shift), LEFT) for shift in (0, 4, -4, 9)]
            canvas.note([("air vessel",), *distance], spots, wall)


def _static_heads(scene: Scene) -> tuple[float | None, float | None]:
    """The suction lift and the delivery head, where the reader may know them."""
    if "h_d" not in scene and "H_st" not in scene:
        return scene.sign("h_s"), None  # With no other height, there is nothing to keep in proportion.
    lift, head, total = scene.known("h_s"), scene.known("h_d"), scene.known("H_st")
    if lift is not None and head is not None:
        scene.confirm("H_st", lift + head, abs(lift) + abs(head))
    elif total is not None and lift is not None:
        head = total - lift
    elif total is not None and head is not None:
        lift = total - head
    return lift, head


def _levels(scene: Scene, vessels: dict[str, bool], has_tank: bool) -> tuple[float, float]:
    """The heights of the two water surfaces above the pump, in proportion where all will still fit."""
    lift, head = _static_heads(scene)
    flooded = lift is not None and lift < 0
    least_lift = 26.0 if flooded else _room(scene, _SUCTION_PIPE, 68 if vessels["suction"] else 44, 30)
    least_head = _room(scene, _DELIVERY_PIPE, 84 if vessels["delivery"] else 66, 52)
    if scene.to_scale and has_tank and lift and head and head > 0:
        scale = max(least_lift / abs(lift), least_head / head)
        fits = (head + max(lift, 0)) * scale <= (_TALLEST - 50 if flooded else _TALLEST)
        if fits and (head + lift) * scale >= 26:
            scene.footnote = "Only the heights are to scale"
            return -lift * scale, head * scale
    scene.footnote = NOT_TO_SCALE
    if lift is not None and flooded:
        delivery = max(least_head, 90)
        return delivery + 26 if has_tank and head is not None and head + lift < 0 else 38.0, delivery
    return -max(least_lift, 56), max(least_head, 90 if has_tank else 0)


def _room(scene: Scene, names: tuple[str, ...], least: float, fittings: float) -> float:
    return max(least, fittings + 11.5 * sum(name in scene for name in names))


def _heights(scene: Scene, canvas: Canvas, supply: float, delivery: float) -> None:
    def witness(y: float, start: float, end: float) -> None:
        canvas.line([(start, y), (end, y)], THIN)

    if "h_d" in scene:
        witness(delivery, _TANK_RIGHT + 3, _COLUMN + 4)
        canvas.dimension(scene.label("h_d"), (_COLUMN, 0), (_COLUMN, delivery), -1)
    if supply > 0:
        x = _SUPPLY_LEFT - 12
        witness(supply, _SUPPLY_LEFT - 3, x - 4)
        if "h_s" in scene:
            canvas.line([(_SUPPLY_RIGHT + 30, 0), (x - 4, 0)], CHAIN)
            canvas.dimension(scene.label("h_s"), (x, 0), (x, supply), 1)
        if "H_st" in scene:
            witness(delivery, _TANK_LEFT - 3, x - 4)
            canvas.dimension(scene.label("H_st"), (x, supply), (x, delivery), 1, -1)
        return
    if "h_s" in scene:
        witness(supply, _TANK_RIGHT + 3, _COLUMN + 4)
        canvas.dimension(scene.label("h_s"), (_COLUMN, supply), (_COLUMN, 0), -1)
    if "H_st" in scene:
        x = _COLUMN + (80 if "h_s" in scene or "h_d" in scene else 0)
        for y in (supply, delivery):
            witness(y, _TANK_RIGHT + 3, x + 4)
        canvas.dimension(scene.label("H_st"), (x, supply), (x, delivery), -1)


def _sump(scene: Scene, canvas: Canvas, level: float) -> None:
    left, floor = -40.0, level - 26
    plant.tank(canvas, left, _TANK_RIGHT, floor, level, None)
    canvas.hatch((left, floor), (_TANK_RIGHT, floor))
    plant.pipe(canvas, [(0, level - 11), (0, -PORT)])
    plant.foot_valve(canvas, level - 11)
    canvas.head((0, (level - PORT) / 2 + 3), math.pi / 2, 6)
    _name_pipe(scene, canvas, _SUCTION_PIPE, level, -PORT + 6)
    canvas.note([("sump",)], [Spot((56, level - 5), (0, -1))], (56, level - 12))
    surface = (left + 14, level)
    canvas.note(scene.labels("p_a", "H_atm"), (), surface)


def _supply_tank(scene: Scene, canvas: Canvas, level: float, run: float) -> None:
    port, middle = (_SUPPLY_RIGHT, run), (_SUPPLY_LEFT + _SUPPLY_RIGHT) / 2
    plant.tank(canvas, _SUPPLY_LEFT, _SUPPLY_RIGHT, run - 10, level, port)
    canvas.hatch((_SUPPLY_LEFT, run - 10), (_SUPPLY_RIGHT, run - 10))
    plant.pipe(canvas, [port, (0, run), (0, -PORT)])
    canvas.head((-60, run), 0, 6)
    wall = (_SUPPLY_RIGHT, run - BORE), (0.0, run - BORE)
    canvas.note(scene.labels(*_SUCTION_PIPE), beside(*wall, -1), (-60, run - BORE))
    canvas.note([("sump",)], around((middle, run), UP), (middle, run))
    canvas.note(
        scene.labels("p_a", "H_atm"), [Spot((_SUPPLY_LEFT - 2, level + 7), UP_RIGHT)], (middle - 5, level)
    )


def _delivery(scene: Scene, canvas: Canvas, level: float, has_tank: bool) -> None:
    if has_tank:
        port = (_TANK_LEFT, level - 13)
        plant.tank(canvas, _TANK_LEFT, _TANK_RIGHT, level - 22, level, port)
        plant.pipe(canvas, [(0, PORT), (0, port[1]), port])
        canvas.head((_TANK_LEFT - 10, port[1]), 0, 6)
    else:
        plant.pipe(canvas, [(0, PORT), (0, level - 20)])
        plant.flow_arrow(canvas, (0, level - 9))
        canvas.note([("to delivery",)], around((0, level - 9), UP, UP_RIGHT), (0, level - 9))
    _name_pipe(scene, canvas, _DELIVERY_PIPE, PORT - 4, level - 22)


def _name_pipe(scene: Scene, canvas: Canvas, names: tuple[str, ...], bottom: float, top: float) -> None:
    spots = beside((BORE + 3, bottom), (BORE + 3, top), -1)
    canvas.note(scene.labels(*names), spots, (BORE, (bottom + top) / 2))


_INSTALLATION = FigureKind(
    "The installation",
    _draw,
    {
        "h_s": Parameter("suction lift", LENGTH, "h_s"),
        "h_d": Parameter("delivery head", LENGTH, "h_d"),
        "H_st": Parameter("static head", LENGTH, "H_st"),
        "l_s": Parameter("length", LENGTH, "l_s"),
        "d_s": Parameter("diameter", LENGTH, "d_s"),
        "h_fs": Parameter("friction", LENGTH, "h_fs"),
        "l_d": Parameter("length", LENGTH, "l_d"),
        "d_d": Parameter("diameter", LENGTH, "d_d"),
        "h_fd": Parameter("friction", LENGTH, "h_fd"),
        "Q": Parameter("discharge", FLOW, "Q"),
        "N": Parameter("speed", SPEED, plain=True),
        "D": Parameter("diameter", LENGTH, "D"),
        "L": Parameter("stroke", LENGTH, "L"),
        "p_a": Parameter("pressure", PRESSURE, "p_a"),
        "H_atm": Parameter("atmosphere", LENGTH, "H_atm"),
        "suction_vessel": Parameter("distance", LENGTH),
        "delivery_vessel": Parameter("distance", LENGTH),
    },
    options={"pump": ("centrifugal", "piston"), "air_vessels": ("none", "suction", "delivery", "both")},
)
FIGURES = {"installation": _INSTALLATION}
