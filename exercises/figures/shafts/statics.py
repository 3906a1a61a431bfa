"""Bending moments and torque along a shaft, summed from its left end."""

from exercises.figures.drawing import FigureError
from exercises.figures.shafts.parameters import Load, Shaft, Station
from exercises.messages import Wording

Ordinates = list[tuple[float, float]]
"""For each station, the value just left and just right of it, in N·mm."""

# Wide enough for results that a statement shows rounded.
_CLOSURE = 1e-4

UNBALANCED_LOADS = Wording(
    "shaft.unbalanced_loads",
    en="the loads and reactions in the x{axis} plane do not balance",
    ro="sarcinile și reacțiunile din planul x{axis} nu sunt în echilibru",
)
UNBALANCED_TORQUES = Wording(
    "shaft.unbalanced_torques", en="the torques do not balance", ro="momentele de torsiune nu sunt în echilibru"
)


def bending(shaft: Shaft, axis: str) -> Ordinates:
    """The bending moments in the plane of x and `axis`, positive where the fibre on the −`axis` side is stretched."""
    ordinates: Ordinates = []
    shear = moment = forces = couples = 0.0
    for station in shaft.known:
        moment += shear * station.gap * shaft.unit
        loads = [load for load in (*station.loads, *shaft.reactions_at(station)) if load.kind == "force"]
        couple = _arm(station, axis) * sum(_signed(load) for load in loads if load.axis == "x")
        ordinates.append((moment, moment + couple))
        moment += couple
        couples += abs(couple)
        shear += sum(_signed(load) for load in loads if load.axis == axis)
        forces += sum(abs(_signed(load)) for load in loads if load.axis == axis)
    if shaft.diagram_to:
        return ordinates
    length = shaft.unit * sum(station.gap for station in shaft.stations[1:])
    scale = forces * length + couples
    if max(abs(shear) * length, abs(moment)) > _CLOSURE * scale:
        raise FigureError(UNBALANCED_LOADS(axis=axis), source="shaft")
    return [*ordinates[:-1], (_last(ordinates[-1], shaft.stations[-1], axis), 0.0)]


def torque(shaft: Shaft) -> Ordinates:
    ordinates: Ordinates = []
    total = 0.0
    for station in shaft.stations:
        arms = {"x": 0.0, "y": -_arm(station, "z"), "z": _arm(station, "y")}
        added = sum(_signed(load) * (1 if load.kind == "torque" else arms[load.axis]) for load in station.loads)
        after = 0.0 if abs(total + added) <= _CLOSURE * abs(added) else total + added
        ordinates.append((total, after))
        total = after
    if total:
        raise FigureError(UNBALANCED_TORQUES(), source="shaft")
    return ordinates


def _last(pair: tuple[float, float], station: Station, axis: str) -> float:
    """The moment that reaches the last station is its own couple; the rest is rounding."""
    return pair[0] - pair[1] if _arm(station, axis) else 0.0


def _arm(station: Station, axis: str) -> float:
    return station.mesh_side(axis) * (station.diameter or 0) / 2


def _signed(load: Load) -> float:
    return load.sense * abs(load.value or 0)
