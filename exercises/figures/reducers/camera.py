"""An axonometric view with z up, and the choice of the one that hides least."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from exercises.figures.geometry import Oval, Point, between, heading
from exercises.figures.reducers.layout import Freedom, Gear, Layout, Pair, Shaft, build
from exercises.solver.vectors import Vector, cross, dot, moved, scaled

_ELEVATION = math.radians(27)


@dataclass(frozen=True)
class Camera:
    right: Vector
    up: Vector
    eye: Vector
    """From the scene to the viewer."""
    scale: float = 1
    origin: Point = (0, 0)

    def __call__(self, point: Vector) -> Point:
        return (
            self.origin[0] + self.scale * dot(point, self.right),
            self.origin[1] - self.scale * dot(point, self.up),
        )

    def angle(self, direction: Vector) -> float:
        return heading(self.origin, self(direction))

    def circle(self, centre: Vector, axis: Vector, radius: float) -> Oval:
        """The oval that a circle in space makes on the page.

        Its angles start at the point nearest the viewer, and turn right-handed about `axis`.
        """
        size = self.scale * radius
        u, v = ((size * dot(spoke, self.right), -size * dot(spoke, self.up)) for spoke in self.across(axis))
        return Oval(self(centre), u, v)

    def ring(self, centre: Vector, axis: Vector, radius: float, turns: range) -> list[Point]:
        return self.circle(centre, axis, radius).at(turns)

    def across(self, axis: Vector) -> tuple[Vector, Vector]:
        """Two unit vectors square to `axis`: the one most toward the viewer, and `axis ×` that."""
        near = moved(self.eye, axis, -dot(self.eye, axis))
        near = scaled(near, 1 / math.hypot(*near))
        return near, cross(axis, near)


def looking_from(azimuth: float) -> Camera:
    cos, sin = math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth))
    eye = (cos * math.cos(_ELEVATION), sin * math.cos(_ELEVATION), math.sin(_ELEVATION))
    right = (-sin, cos, 0.0)
    return Camera(right, cross(eye, right), eye)


# The first shows x to the right and y away from the reader. A later one is taken only if it hides less.
_CAMERAS = [looking_from(azimuth) for azimuth in (-56, -67, -34, -23, -124, -113, -146, 34, 23, 56, 124, 146)]


def best_view(pairs: tuple[Pair, ...], coaxial: bool) -> tuple[Layout, Camera]:
    # Judged at typical sizes, so that variants of one layout share a view and the search is cached.
    typical = tuple(replace(pair, ratio=3.6 if pair.type == "worm" else 2.3, hand=0) for pair in pairs)
    freedom, camera = _search(typical, coaxial)
    layout = build(pairs, coaxial, freedom)
    entry = layout.shafts[0]
    # The spin arrow needs the input shaft to come out from behind any large wheel.
    for _ in range(6):
        if not any(hides(gear, entry.at(entry.end - 46), camera.eye) for gear in layout.gears[1:]):
            break
        entry = replace(entry, end=entry.end + 15)
    return replace(layout, shafts=(entry, *layout.shafts[1:])), camera


def hides(gear: Gear, point: Vector, eye: Vector) -> bool:
    """Whether the gear, taken as a few discs, stands between the point and the viewer."""
    facing, (x, y, z) = dot(eye, gear.axis), moved(point, gear.centre, -1)
    height = dot((x, y, z), gear.axis)
    for share in (-1, 0, 1):
        depth = (share * gear.half_width - height) / facing
        if depth > 1:
            radius = gear.radius + share * (gear.radii[1] - gear.radii[0]) / 2
            reach = math.hypot(x + depth * eye[0], y + depth * eye[1], z + depth * eye[2])
            if reach < math.hypot(radius, share * gear.half_width):
                return True
    return False


def near_face(gear: Gear, camera: Camera) -> tuple[Vector, float]:
    """The centre and radius of the flat face that the viewer sees."""
    forward = dot(gear.axis, camera.eye) > 0
    return moved(gear.centre, gear.axis, gear.half_width * (1 if forward else -1)), gear.radii[forward]


@lru_cache(maxsize=1024)
def _search(pairs: tuple[Pair, ...], coaxial: bool) -> tuple[Freedom, Camera]:
    has_worm = any(pair.type == "worm" for pair in pairs)
    spreads = (0, 50, 95) if len(pairs) == 2 else (0,)
    best = (math.inf, Freedom(), _CAMERAS[0])
    for choices in product(spreads, (False, True) if has_worm else (False,), (False, True)):
        freedom = Freedom(*choices)
        layout = build(pairs, coaxial, freedom)
        marks, entry, exit_ = _landmarks(layout), layout.shafts[0], layout.shafts[-1]
        ends = [(5.0, entry.at(entry.end + beyond)) for beyond in (-20, 15, 55)] + [(3, exit_.at(exit_.end + 8))]
        if pairs[0].type == "bevel":
            ends.append((4, entry.at(entry.bearings[1])))
        # The usual bevel reducer has its second pinion across the apex from the bevel wheel.
        unusual = freedom.flip_output != (pairs[0].type == "bevel")
        for rank, camera in enumerate(_CAMERAS):
            both_ways = (camera.eye, scaled(camera.eye, -1))
            cost = 0.25 * rank + 1.2 * unusual + freedom.spread / 25
            for gear in layout.gears:
                # A bevel wheel shows its teeth only from the apex side; any gear reads best about 60° off its axis.
                cost += 5 * (gear.type == "bevel" and not gear.driving and dot(gear.axis, camera.eye) > 0)
                cost += 3 * (gear.type == "bevel" and gear.driving and dot(gear.axis, camera.eye) > 0)
                cost += 3 * abs(abs(dot(gear.axis, camera.eye)) - 0.47)
            # The shafts' free ends carry arrows and labels, so they want nothing behind them either.
            for weight, point in ends if cost < best[0] else ():
                cost += weight * any(hides(gear, point, eye) for gear in layout.gears for eye in both_ways)
                cost += weight * any(_touches(camera, shaft, point) for shaft in layout.shafts[1:-1])
            for weight, point, others in marks:
                if cost >= best[0]:
                    break
                cost += weight * any(hides(gear, point, camera.eye) for gear in others)
            if cost < best[0]:
                best = (cost, freedom, camera)
    return best[1:]


def _touches(camera: Camera, shaft: Shaft, point: Vector) -> bool:
    """Whether the point falls close to the shaft on the page."""
    (ax, ay), (bx, by), (x, y) = camera(shaft.at(shaft.start)), camera(shaft.at(shaft.end)), camera(point)
    share = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)
    return math.dist((x, y), between((ax, ay), (bx, by), min(1, max(0, share)))) < 22


def _landmarks(layout: Layout) -> list[tuple[float, Vector, list[Gear]]]:
    """What the reader needs to see, weightiest first: (weight, point, the gears that must not cover it)."""
    exit_, gears = layout.shafts[-1], list(layout.gears)
    marks = [(2.0, exit_.at(exit_.end - 25), gears)]
    if len(layout.shafts) == 3:
        marks.append((3, layout.shafts[1].between_gears(0.5), gears))
    for number, gear in enumerate(gears):
        others, side = [other for other in gears if other is not gear], cross(gear.axis, gear.arm)
        marks.append((3, gear.centre, others))
        for spoke in (scaled(gear.arm, -1), side, scaled(side, -1)):
            marks.append((2 if gear.driving else 1, moved(gear.centre, spoke, gear.radius), others))
        if gear.driving:
            other_stage = gears[:number] + gears[number + 2 :]
            marks += [(5, moved(gear.mesh, gear.axis, along), other_stage) for along in (-16, 16)]
    return sorted(marks, key=lambda mark: -mark[0])
