"""The dimension of one product in a formula, and whether its constants supply the factor that its units need."""

import ast
import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from exercises.engine.units import Unit, conversion, unit

# Angles and revolutions are pure numbers here, since formulas drop them freely, as in v = π·d·n.
_PHYSICAL = {"[force]": "N", "[length]": "mm", "[time]": "s", "[celsius]": "degC", "[temperature_difference]": "K"}
_BASE = _PHYSICAL | {"[angle]": "rad", "[revolution]": "rev"}
_NAMES = ("N", "mm", "s", "K")
_POWER = (1, 1, -1, 0)

WIDEST_COEFFICIENT = 8
"""How many times a product may be off from its needed factor. This lets 2π pass, but neither 10 nor 60."""
LARGEST_COEFFICIENT = 400
"""The largest plain coefficient. A larger constant, such as the 974 of kgf·m, is meant as a conversion."""
RADIAN = 180 / math.pi
_SMALL_CONVERSIONS = (0.01, 3.6, 9.549, 9.55, 10, 30, 60, 100, 180, 360)
_USUAL_COEFFICIENTS = (6, 8, 16, 32, 48, 64)
_CORRECTIONS = [
    step * 1000.0**n
    for step in (1, 60, 1 / 60, 3600, 1 / 3600, 10, 100, RADIAN, 1 / RADIAN, 30 / math.pi, math.pi / 30)
    for n in range(-4, 5)
]


@dataclass(frozen=True)
class Product:
    """What is known of a product of symbols and constants, with no values put in."""

    powers: tuple[float, ...] = (0, 0, 0, 0)
    """The exponents of force, length, time and temperature."""
    turns: float = 0
    angles: float = 0
    working: float = 1
    """Its symbols' working units, in newtons, millimetres, seconds and radians."""
    shown: float = 1
    """The units that the student sees, in the same terms."""
    constant: float = 1
    conversions: float = 1
    """The part of `constant` that could convert units, such as 60 or 1000."""
    thousands: float = 1
    """The part of `conversions` that is hardly ever anything else."""
    sizes: float = 0
    """The power of length that a constant may stand for, as a key's width does in F/(12*l)."""
    factors: frozenset[float] = frozenset()
    """The factors by which its symbols are converted to working units."""
    has_symbol: bool = False
    has_unit: bool = False
    has_angle: bool = False
    has_power: bool = False

    def __mul__(self, other: "Product") -> "Product":
        return Product(
            tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)),
            self.turns + other.turns,
            self.angles + other.angles,
            self.working * other.working,
            self.shown * other.shown,
            self.constant * other.constant,
            self.conversions * other.conversions,
            self.thousands * other.thousands,
            self.sizes + other.sizes,
            self.factors | other.factors,
            self.has_symbol or other.has_symbol,
            self.has_unit or other.has_unit,
            self.has_angle or other.has_angle,
            self.has_power or other.has_power,
        )

    def __pow__(self, exponent: float) -> "Product":
        return replace(
            self,
            powers=tuple(power * exponent for power in self.powers),
            turns=self.turns * exponent,
            angles=self.angles * exponent,
            working=self.working**exponent,
            shown=self.shown**exponent,
            constant=self.constant**exponent,
            conversions=self.conversions**exponent,
            thousands=self.thousands**exponent,
            sizes=self.sizes * exponent,
        )

    @property
    def is_pure(self) -> bool:
        """Whether it has no dimension. An exponent written 0.33 counts as a third."""
        return all(abs(power) < 0.025 for power in self.powers)

    @property
    def may_be_size(self) -> bool:
        """Whether it is a whole number that is neither a usual coefficient nor a conversion."""
        plain = not self.has_symbol and self.conversions == 1 and self.constant not in _USUAL_COEFFICIENTS
        return plain and self.constant >= 5 and self.constant % 1 == 0

    def spelling(self) -> str:
        """The product's dimension, written in base units.

        >>> of_unit(unit("kPa")).spelling()
        'N/mm^2'
        """
        above, below = (
            [
                name + (f"^{power * sign:.3g}" if abs(power * sign - 1) > 1e-6 else "")
                for name, power in zip(_NAMES, self.powers, strict=True)
                if power * sign > 1e-6
            ]
            for sign in (1, -1)
        )
        divisor = f"({'·'.join(below)})" if len(below) > 1 else "".join(below)
        return "/".join(filter(None, ["·".join(above) or "1", divisor]))


PLAIN = Product(has_symbol=True)


@lru_cache(maxsize=1024)
def of_unit(found: Unit) -> Product | None:
    """The product that is one quantity in this unit, or None where the unit cannot be put in base units."""
    powers: dict[str, float] = dict(ast.literal_eval(found.dimension))
    try:
        base = unit("*".join(f"{_BASE[name]}^{power:g}".removesuffix("^1") for name, power in powers.items()))
    except (KeyError, ValueError):
        return None
    shown = conversion(found, base) or 1.0
    force, length, time, celsius, kelvin = (powers.get(name, 0) for name in _PHYSICAL)
    physical = (force, length, time, celsius + kelvin)
    return Product(
        physical,
        turns=powers.get("[revolution]", 0),
        angles=powers.get("[angle]", 0),
        working=shown / found.factor,
        shown=shown,
        factors=frozenset({found.factor} - {1}),
        has_symbol=True,
        has_unit=bool(found.spelling),
        has_angle="[angle]" in powers,
        has_power=physical == _POWER,
    )


def of_number(value: float) -> Product:
    """The product that is one constant. Gravity and the moduli of steel are known by value, and bring their units."""
    if 9.8 <= value <= 9.81:
        return Product((0, 1, -2, 0), working=1000, shown=1000, has_symbol=True, has_unit=True)
    if 2e5 <= value <= 2.2e5 or 7.8e4 <= value <= 8.5e4:
        return Product((1, -2, 0, 0), has_symbol=True, has_unit=True)
    if value >= 1000 or any(math.isclose(value, 1000.0**-n) for n in (1, 2, 3)):
        return Product(constant=value, conversions=value, thousands=value)
    converts = value in _SMALL_CONVERSIONS or _near(value, RADIAN)
    return Product(constant=value or 1, conversions=value if converts else 1)


def fits_dimension(ratio: Product) -> bool:
    """Whether a product has the dimension that it should give. `ratio` is the first divided by the second."""
    return ratio.is_pure or (ratio * Product((0, ratio.sizes, 0, 0))).is_pure


def missing_factor(ratio: Product) -> float:
    """What the product most likely has to be multiplied by; 1 where it is sound. `ratio` fits its dimension."""
    by_hand = ratio.working / ratio.shown
    if _near(ratio.working, 1):
        return _needless_conversion(ratio, by_hand)
    # Revolutions turned into radians leave no room for a coefficient of 2π.
    widest = math.log(5 if _is_angular_speed(ratio) else WIDEST_COEFFICIENT)
    if _distance(ratio, 1) < widest or _counts_millions(ratio, widest):
        return 1
    # Rounded, so that of two corrections that fit alike the earlier and commoner one is named.
    return min([by_hand, *_CORRECTIONS], key=lambda correction: round(_distance(ratio, correction), 2))


def as_shown(ratio: Product) -> Product:
    """The same product where its symbols enter, and its result comes out, in the units shown."""
    return replace(ratio, working=ratio.shown, factors=frozenset())


def _needless_conversion(ratio: Product, by_hand: float) -> float:
    """The factor that undoes a conversion where the working units need none, or 1 where the constants make none."""
    if not _near(by_hand, 1):
        gap = abs(math.log(ratio.conversions * by_hand))
        converts = gap < min(math.log(WIDEST_COEFFICIENT), abs(math.log(ratio.conversions)))
        if converts or _near(ratio.constant * by_hand, 1):
            return by_hand
    if any(_near(ratio.conversions, factor**sign) for factor in ratio.factors for sign in (1, -1)):
        return 1 / ratio.conversions
    if not _near(ratio.thousands, 1) and not _near(ratio.conversions, 1):
        return _nearest_correction(1 / ratio.thousands)
    for correction, half in product((RADIAN, 1 / RADIAN), (1, 2, 0.5)):
        if ratio.has_angle and _near(ratio.constant * correction, half):
            return correction
    return 1


def _nearest_correction(factor: float) -> float:
    """The nearest power of 1000, so that the 2 of a constant such as 2000 stays out of the correction."""
    thousands = 1000.0 ** round(math.log(factor, 1000))
    return thousands if thousands != 1 else factor


def _distance(ratio: Product, correction: float) -> float:
    """How far the corrected constants are from the needed factor, as a logarithm, on the kindest reading."""
    in_radians = ratio.working * math.tau**ratio.turns
    if ratio.has_power or _is_angular_speed(ratio):
        needed = [in_radians]
    else:
        needed = [ratio.working, in_radians] if abs(ratio.turns) > 1 else [ratio.working]
    # In an angle of twist, a coefficient such as 32/π must not pass for the degrees in a radian.
    present = [] if ratio.angles < 0 and not ratio.turns else [ratio.constant]
    if not present or ratio.constant / ratio.conversions < LARGEST_COEFFICIENT:
        present.append(ratio.conversions)
    return min(abs(math.log(found * correction / need)) for found in present for need in needed)


def _is_angular_speed(ratio: Product) -> bool:
    return bool(ratio.turns) and ratio.turns == -ratio.angles


def _counts_millions(ratio: Product, widest: float) -> bool:
    """Whether the product counts millions of revolutions, as a bearing's life often does with no unit to say so."""
    return bool(ratio.turns) and not ratio.has_power and _distance(ratio, 1e6**ratio.turns) < widest


def _near(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=0.006)
