"""What a template says about a gear pair."""

import math
from typing import Literal, Self

from pydantic import Field, model_validator

from exercises.figures.drawing import FigureError
from exercises.figures.scaling import clamped
from exercises.figures.spec import Hand, LabelText, Parameters
from exercises.messages import Wording, all_of

GearType = Literal["spur", "helical", "bevel", "spiral_bevel", "hypoid", "worm"]
Detail = Literal["mesh", "rack", "chord", "span", "cones", "mounting"]

DETAILS: dict[GearType, tuple[Detail, ...]] = {
    "spur": ("mesh", "rack", "chord", "span"),
    "helical": ("mesh", "rack", "chord", "span"),
    "bevel": ("cones", "mounting"),
    "spiral_bevel": ("cones", "mounting", "chord"),
    "hypoid": ("mounting",),
    "worm": ("rack",),
}
TOOTH_DETAIL = ("p", "da", "df", "db", "h")
_SPUR = ("d", "d1", "d2", "dw1", "dw2", "a", "aw", "alpha", "alpha_w", *TOOTH_DETAIL)
_BEVEL = ("d1", "d2", "de1", "de2", "dm1", "dm2", "delta1", "delta2", "Re", "Rm", "b")
SYMBOLS: dict[GearType, tuple[str, ...]] = {
    "spur": _SPUR,
    "helical": (*_SPUR, "beta", "pn", "pt", "b"),
    "bevel": _BEVEL,
    "spiral_bevel": (*_BEVEL, "beta_m"),
    "hypoid": ("a", "phi_A", "de2", "dm2", "delta1", "delta2", "b1", "b2", "Rm2"),
    "worm": ("d1", "d2", "a", "aw", "px", "gamma"),
}
_PAIR_ONLY = ("d2", "dw1", "dw2", "a", "aw", "alpha", "alpha_w")
# Each group names one dimension line.
_ALTERNATIVES = (("d", "d1", "dw1", "de1"), ("d2", "dw2", "de2"), ("a", "aw"), ("alpha", "alpha_w"))

NOT_SINGLE = Wording(
    "gear_pair.not_single",
    en="only a spur or helical gear can be drawn single",
    ro="doar o roată cilindrică poate fi desenată singură",
)
CANNOT_SHOW = Wording(
    "gear_pair.cannot_show",
    en='this drawing cannot show "{name}"; it can show {names}',
    ro="acest desen nu poate arăta „{name}”; poate arăta {names}",
)
NO_SUCH_DETAIL = Wording(
    "gear_pair.no_such_detail",
    en='this drawing has no detail "{name}"; it has {names}',
    ro="acest desen nu are detaliul „{name}”; are {names}",
)
SHARED_LINE = Wording(
    "gear_pair.shared_line",
    en="{names} share one dimension line; show one of them",
    ro="{names} au aceeași linie de cotă; înscrieți doar una dintre ele",
)


class GearPair(Parameters):
    type: GearType = Field(description="The kind of gears.")
    single: bool = Field(False, description="One spur or helical gear, without its mate.")
    show: tuple[LabelText, ...] = Field((), max_length=16, description="The dimensions to mark, such as d1, a, beta.")
    z1: float | None = Field(None, ge=1, le=1000, description="Teeth of the pinion or lone gear; starts of the worm.")
    z2: float | None = Field(None, ge=1, le=5000, description="Teeth of the wheel.")
    ratio: float | None = Field(None, gt=0, le=1000, description="z2/z1, where one of them is not given.")
    beta: float | None = Field(None, ge=0, lt=90, description="The helix angle or mean spiral angle, in degrees.")
    hand: Hand = Field("right", description="The hand of the pinion or the worm.")
    delta2: float | None = Field(
        None, gt=0, lt=90, description="The bevel wheel's pitch cone angle in degrees, if not that of the ratio."
    )
    face: float = Field(0.3, gt=0, lt=1, description="A bevel pair's face width over its outer cone distance.")
    constant_depth: bool = Field(False, description="Bevel teeth that keep their depth, rather than taper.")
    offset: float = Field(0.25, ge=0, lt=1, description="A hypoid pair's offset over the wheel's mean radius.")
    q: float = Field(10, gt=0, le=100, description="The worm's diameter factor.")
    x1: float = Field(0, description="The pinion's profile shift coefficient.")
    x2: float = Field(0, description="The profile shift coefficient of the wheel or worm wheel.")
    details: tuple[Detail, ...] = Field((), max_length=4, description="Enlarged details, drawn under the gears.")

    @model_validator(mode="after")
    def _symbols_belong(self) -> Self:
        if self.single and self.type not in ("spur", "helical"):
            raise FigureError(NOT_SINGLE())
        known = [name for name in SYMBOLS[self.type] if name not in (_PAIR_ONLY if self.single else ("d",))]
        for name in self.show:
            if name not in known:
                raise FigureError(CANNOT_SHOW(name=name, names=", ".join(known)))
        for detail in self.details:
            if detail not in DETAILS[self.type]:
                raise FigureError(NO_SUCH_DETAIL(name=detail, names=", ".join(DETAILS[self.type])))
        for group in _ALTERNATIVES:
            if len(chosen := [name for name in group if name in self.show]) > 1:
                raise FigureError(SHARED_LINE(names=all_of(chosen)))
        return self

    @property
    def teeth(self) -> tuple[float, float]:
        ratio = self.ratio or (20 if self.type == "worm" else 3)
        z1 = self.z1 or (self.z2 / ratio if self.z2 else 2 if self.type == "worm" else 20)
        return z1, self.z2 or z1 * ratio

    @property
    def wheel_cone(self) -> float:
        """δ2 as drawn, in degrees."""
        z1, z2 = self.teeth
        return clamped(self.delta2 or math.degrees(math.atan(z2 / z1)), 35, 77)

    def label(self, *names: str) -> str:
        """The label of the first of these dimensions that is shown, or "" if none is."""
        return next((symbol(name) for name in names if name in self.show), "")


def symbol(name: str) -> str:
    """The label for the name of a dimension.

    >>> symbol("dw1"), symbol("delta2"), symbol("beta_m"), symbol("a")
    ('d_w1', 'delta_2', 'beta_m', 'a')
    """
    base = next((greek for greek in ("alpha", "beta", "gamma", "delta", "phi") if name.startswith(greek)), name[0])
    index = name.removeprefix(base).lstrip("_")
    return f"{base}_{index}" if index else base
