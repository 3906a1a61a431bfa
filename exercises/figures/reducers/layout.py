"""Where the shafts and gears of a reducer stand in space."""

from dataclasses import dataclass

from exercises.figures.drawing import FigureError
from exercises.figures.reducers.parameters import Reducer, StageType, drawn_ratio
from exercises.messages import Wording
from exercises.solver import directions
from exercises.solver.vectors import Vector, cross, dot, moved, scaled, vector, word

BEARING = 5.5
"""Half the side of a bearing block."""
_FACE = 8.0
_TO_BEARING = 30.0
_FREE_END = 44.0
_INPUT_END = 62.0
_WORM_RADIUS, _WORM_HALF_LENGTH = 14.0, 30.0
_SMALL_END = 0.64

OFF_INPUT_SHAFT = Wording(
    "reducer.off_input_shaft",
    en="spin, axis and apex must all lie along the input shaft",
    ro="viteza unghiulară, axa și vârful conului trebuie să fie pe direcția arborelui de intrare",
)
MESH_ON_AXIS = Wording(
    "reducer.mesh_on_axis",
    en="the mesh point of stage {stage} cannot lie toward {side}, because its driving shaft runs along {axis}",
    ro="punctul de angrenare al treptei {stage} nu poate fi spre {side}, deoarece arborele ei conducător este pe"
    " direcția {axis}",
)


@dataclass(frozen=True)
class Pair:
    """A stage in which every direction is known."""

    type: StageType
    ratio: float
    axis: Vector
    """Along the driving shaft; for a bevel pinion, toward the apex."""
    toward: Vector
    hand: int
    """Of the driving gear: 1 right, -1 left, 0 straight teeth."""

    @property
    def driven_axis(self) -> Vector:
        return {"cylindrical": self.axis, "bevel": self.toward, "worm": cross(self.axis, self.toward)}[self.type]


@dataclass(frozen=True)
class Gear:
    """A cylinder or a cut cone, with `radii` at `-half_width` and `+half_width` along `axis`."""

    type: StageType
    driving: bool
    centre: Vector
    axis: Vector
    half_width: float
    radii: tuple[float, float]
    arm: Vector
    hand: int

    @property
    def radius(self) -> float:
        return sum(self.radii) / 2

    @property
    def taper(self) -> float:
        return (self.radii[1] - self.radii[0]) / (2 * self.half_width)

    @property
    def mesh(self) -> Vector:
        return moved(self.centre, self.arm, self.radius)


@dataclass(frozen=True)
class Shaft:
    """Stations are distances from `origin` along `axis`. The free end, if there is one, is `end`."""

    origin: Vector
    axis: Vector
    start: float
    end: float
    bearings: tuple[float, float]
    gears: tuple[Gear, ...]

    def at(self, station: float) -> Vector:
        return moved(self.origin, self.axis, station)

    def station(self, point: Vector) -> float:
        return dot(moved(point, self.origin, -1), self.axis)

    def between_gears(self, share: float) -> Vector:
        first, last = (self.station(self.gears[k].centre) for k in (0, -1))
        return self.at(first + share * (last - first))


@dataclass(frozen=True)
class Layout:
    shafts: tuple[Shaft, ...]
    gears: tuple[Gear, ...]
    """Driving then driven, stage by stage."""


@dataclass(frozen=True)
class Freedom:
    """What no direction depends on, and the drawing may choose for a clear view."""

    spread: float = 0
    """Extra distance between the stages."""
    flip_input: bool = False
    flip_output: bool = False
    """The flips choose the ends at which the shafts leave."""


def pairs_of(spec: Reducer) -> tuple[Pair, ...]:
    """The stages with all their directions. Those that are given are checked, and the others are chosen."""
    first = spec.stages[0]
    letters = {name[-1] for name in (spec.spin, spec.axis, first.apex) if name}
    if len(letters) > 1:
        raise FigureError(OFF_INPUT_SHAFT(), source="reducer")
    axis = vector(first.apex or "+" + (letters.pop() if letters else _free_axis(spec)))
    pairs: list[Pair] = []
    for number, stage in enumerate(spec.stages, 1):
        if stage.toward:
            toward = vector(stage.toward)
        elif not pairs:
            toward = _level(axis)
        elif pairs[0].type == "cylindrical":
            toward = scaled(pairs[0].toward, -1 if spec.coaxial or spec.folded else 1)
        else:
            toward = pairs[0].axis if pairs[0].type == "bevel" and not pairs[0].axis[2] else _level(axis)
        if dot(toward, axis):
            raise FigureError(MESH_ON_AXIS(stage="I" * number, side=word(toward), axis=word(axis)[1]), source="reducer")
        hand = (-1 if stage.hand == "left" else 1) if stage.slanted else 0
        pairs.append(Pair(stage.type, drawn_ratio(stage), axis, toward, hand))
        axis = pairs[-1].driven_axis
    return tuple(pairs)


def spins(spec: Reducer, pairs: tuple[Pair, ...]) -> list[str]:
    """Each shaft's spin, as far along the train as the parameters decide it."""
    known: list[str] = [spec.spin] if spec.spin else []
    for stage, pair in zip(spec.stages, pairs, strict=True):
        if not known or (stage.type == "worm" and not stage.hand):
            break
        if stage.type == "cylindrical":
            known.append(directions.cylindrical_wheel_spin(known[-1]))
        elif stage.type == "bevel":
            known.append(directions.bevel_wheel_spin(known[-1], word(pair.toward), word(pair.axis)))
        else:
            known.append(directions.worm_wheel_spin(known[-1], word(pair.toward), str(stage.hand)))
    return known


def build(pairs: tuple[Pair, ...], coaxial: bool, freedom: Freedom) -> Layout:
    """The stages stand apart along the middle shaft, each with its own short shaft, so they cannot collide."""
    first, flip_input = pairs[0], freedom.flip_input
    pinion, wheel = _gears(first, (0, 0, 0), 88)
    onward = scaled(wheel.axis, -1 if freedom.flip_output else 1)
    if first.type == "bevel":
        back = pinion.half_width
        outward = scaled(first.axis, -1)
        entry = Shaft(pinion.centre, outward, 0, back + 48 + _INPUT_END, (back + 20, back + 48), (pinion,))
    else:
        outward = scaled(onward, -1) if first.type == "cylindrical" else scaled(first.axis, 1 if flip_input else -1)
        entry = _short_shaft(pinion, outward, _INPUT_END)
    # How far stage I reaches along the wheel's shaft, onward and backward.
    ahead = behind = _TO_BEARING
    if first.type == "bevel":
        across = 2 * max(pinion.radii) + 14
        ahead, behind = (across, behind) if dot(onward, first.toward) < 0 else (ahead, across)
    if len(pairs) == 1:
        exit_ = Shaft(wheel.centre, onward, -behind - 9, ahead + _FREE_END, (-behind, ahead), (wheel,))
        return Layout((entry, exit_), (pinion, wheel))
    second = pairs[1]
    reach = _WORM_RADIUS * second.ratio if second.type == "worm" else _TO_BEARING
    span = ahead + reach + freedom.spread + (22 if first.type == "bevel" or second.type == "worm" else 44)
    pinion_2, wheel_2 = _gears(second, moved(wheel.centre, onward, span), 88 if coaxial else 112)
    last = span + pinion_2.half_width + _TO_BEARING - _FACE
    middle = Shaft(wheel.centre, onward, -behind - 9, last + 12, (-behind, last), (wheel, pinion_2))
    if second.type == "worm":
        exit_ = _short_shaft(wheel_2, scaled(wheel_2.axis, -1 if flip_input else 1), _FREE_END + 22)
    else:
        exit_ = _short_shaft(wheel_2, onward)
    return Layout((entry, middle, exit_), (pinion, wheel, pinion_2, wheel_2))


def _short_shaft(gear: Gear, outward: Vector, free_end: float = _FREE_END) -> Shaft:
    reach = gear.half_width + _TO_BEARING - _FACE
    return Shaft(gear.centre, outward, -reach - 9, reach + free_end, (-reach, reach), (gear,))


def _gears(pair: Pair, centre: Vector, distance: float) -> tuple[Gear, Gear]:
    small = _WORM_RADIUS if pair.type == "worm" else distance / (1 + pair.ratio)
    large = small * pair.ratio
    if pair.type == "bevel":
        middle, half = (1 + _SMALL_END) / 2, (1 - _SMALL_END) / 2
        hub = moved(moved(centre, pair.axis, large * middle), pair.toward, small * middle)
        pinion_radii, wheel_radii = (small, small * _SMALL_END), (large * _SMALL_END, large)
        return (
            Gear("bevel", True, centre, pair.axis, large * half, pinion_radii, pair.toward, pair.hand),
            Gear("bevel", False, hub, pair.toward, small * half, wheel_radii, scaled(pair.axis, -1), -pair.hand),
        )
    hub, back = moved(centre, pair.toward, small + large), scaled(pair.toward, -1)
    # A worm and its wheel have the same hand; gears on parallel shafts have opposite ones.
    half, mate = (_WORM_HALF_LENGTH, pair.hand) if pair.type == "worm" else (_FACE, -pair.hand)
    return (
        Gear(pair.type, True, centre, pair.axis, half, (small, small), pair.toward, pair.hand),
        Gear(pair.type, False, hub, pair.driven_axis, _FACE, (large, large), back, mate),
    )


def _level(axis: Vector) -> Vector:
    """A horizontal direction square to the axis."""
    return vector("+y" if axis[0] else "+x")


def _free_axis(spec: Reducer) -> str:
    """The first axis that no given mesh direction rules out for the input shaft."""
    first, *rest = spec.stages
    taken = {first.toward[1]} if first.toward else set()
    if rest and rest[0].toward and first.type == "cylindrical":
        taken.add(rest[0].toward[1])
    free = [letter for letter in "xyz" if letter not in taken]
    # A worm wheel's shaft takes the third axis, so the worm must lie along stage II's mesh direction if it can.
    if rest and rest[0].toward and first.type == "worm" and rest[0].toward[1] in free:
        return rest[0].toward[1]
    return free[0]
