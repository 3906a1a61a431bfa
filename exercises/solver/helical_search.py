"""Looks ahead in the design of a steel helical pair with no profile shift, so that no choice leads to a dead end.

A pair is sound if it fits the centre distance with a helix of 8° to 20°, keeps the ratio within 3 % and does not
undercut. Its width is the least that passes the contact and root checks and gives an overlap ratio of 1.
These are the rules of the project D1, and a test holds the two together.
"""

import math
from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from exercises.messages import BadValueError, Wording
from exercises.solver import tooth_root as root
from exercises.solver.gear_strength import contact_stress, helix_factor
from exercises.solver.maths import acos, ceil, cos, floor
from exercises.solver.profile_shift import transverse_contact_ratio, transverse_rack_angle
from exercises.solver.quantities import Megapascals, Millimetres, NewtonMillimetres, Number
from exercises.solver.registry import named

HELIX = (8, 20)
RATIO_ERROR = 0.03
USUAL_HELIX = 13
LEAST_MODULE, USUAL_MODULE = 0.01, 0.016
"""As shares of the centre distance."""
MODULES = (1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8)
LISTED_TEETH = (17, 18, 20, 22, 25, 30, 35, 40, 50, 60, 80, 100, 150, 250)
"""The rows of the table from which a student reads the root factors."""
STEEL = 189.8
_NOISE = 1e-9

NO_PAIR = Wording(
    "solver.no_pair",
    en="no pair of gears fits this centre distance, module and ratio",
    ro="nicio pereche de roți nu se potrivește cu această distanță dintre axe, acest modul și acest raport",
)


class _Duty(NamedTuple):
    Mt1: float
    KH: float
    KF: float
    sigma_HP: float
    sigma_FP: float


def _helix(aw: float, mn: float, z1: int, z2: int) -> float:
    return acos(mn * (z1 + z2) / (2 * aw))


@lru_cache(maxsize=4096)
def _pairs(aw: float, mn: float, u: float) -> tuple[tuple[int, int], ...]:
    if min(aw, u) <= 0 or mn < LEAST_MODULE * aw - _NOISE:
        return ()
    fewest, most = (2 * aw * cos(beta) / mn for beta in reversed(HELIX))
    found = []
    for total in range(int(ceil(fewest)), int(floor(most)) + 1):
        low, high = (total / (1 + u * (1 + sign * RATIO_ERROR)) for sign in (1, -1))
        for z1 in range(int(ceil(low)), int(floor(high)) + 1):
            beta = _helix(aw, mn, z1, total - z1)
            if z1 >= root.undercut_limit(beta, transverse_rack_angle(20, beta)):
                found.append((z1, total - z1))
    return tuple(found)


def _as_read(zn: float) -> float:
    """The product of the two root factors, each interpolated between values with two decimals."""
    above = min(max(bisect_left(LISTED_TEETH, zn), 1), len(LISTED_TEETH) - 1)
    low, high = LISTED_TEETH[above - 1 : above + 1]
    share = (zn - low) / (high - low)
    return math.prod(
        (1 - share) * round(factor(low, 0), 2) + share * round(factor(high, 0), 2)
        for factor in (root.tooth_form_factor, root.stress_correction_factor)
    )


@lru_cache(maxsize=16384)
def _width(aw: float, mn: float, pair: tuple[int, int], duty: _Duty) -> float:
    beta = _helix(aw, mn, *pair)
    alpha_t, beta_b = transverse_rack_angle(20, beta), root.base_helix_angle(beta, 20)
    d1, d2 = (mn * z / cos(beta) for z in pair)
    circles = (d1 + 2 * mn, d1 * cos(alpha_t), d2 + 2 * mn, d2 * cos(alpha_t))
    eps_alpha = transverse_contact_ratio(*circles, aw, alpha_t, mn, alpha_t, beta)
    Z = STEEL * root.zone_factor(beta_b, alpha_t) * helix_factor(beta) / math.sqrt(eps_alpha)
    Y = max(_as_read(root.virtual_tooth_count(z, beta)) for z in pair)
    Y *= root.root_contact_ratio_factor(eps_alpha, beta_b) * root.root_helix_factor(beta)
    # Each stress is found for a width of 1 mm, and then scaled to its limit.
    for_contact = (contact_stress(duty.Mt1, duty.KH, Z, pair[1] / pair[0], aw, 1) / duty.sigma_HP) ** 2
    for_bending = root.root_stress(2 * duty.Mt1 / d1, duty.KF, Y, 1, mn) / duty.sigma_FP
    return max(for_contact, for_bending, root.axial_pitch(mn, beta))


def _usual_pair(aw: float, mn: float, z1: float, u: float, duty: _Duty) -> tuple[int, int] | None:
    """The pair nearest to the ratio and to a helix of 13°, of those strong enough at a width of aw/2."""

    def oddness(pair: tuple[int, int]) -> float:
        return abs(pair[1] / pair[0] / u - 1) / RATIO_ERROR + abs(_helix(aw, mn, *pair) - USUAL_HELIX) / USUAL_HELIX

    pairs = sorted((pair for pair in _pairs(aw, mn, u) if z1 in (0, pair[0])), key=oddness)
    return next((pair for pair in pairs if _width(aw, mn, pair, duty) <= floor(aw / 2)), None)


def _teeth(aw: float, mn: float, z1: float, u: float, duty: _Duty) -> tuple[int, int]:
    if not (pair := _usual_pair(aw, mn, z1, u, duty)):
        raise BadValueError(NO_PAIR())
    return pair


@named(
    ro="Câte perechi de numere de dinți dau raportul cu cel mult 3 % abatere și o înclinare de 8°…20°, fără subtăiere.",
    en="How many pairs of tooth counts give the ratio within 3 % and a helix of 8° to 20°, without undercut.",
    label="N",
)
def sound_pair_count(aw: Millimetres, mn: Millimetres, z1: Number, u: Number) -> Number:
    """The number of sound pairs with this pinion. A z1 of 0 stands for any pinion.

    >>> sound_pair_count(aw=100, mn=2, z1=19, u=4)
    4.0
    """
    return float(sum(z1 in (0, pinion) for pinion, _ in _pairs(aw, mn, u)))


@named(
    ro="Cea mai mică lățime la care rezistă vreuna dintre perechile de roți rămase posibile.",
    en="The least face width at which any of the pairs that are still possible is strong enough.",
    label="b",
)
def narrowest_wheel(
    aw: Millimetres,
    mn: Millimetres,
    z1: Number,
    u: Number,
    Mt1: NewtonMillimetres,
    KH: Number,
    KF: Number,
    sigma_HP: Megapascals,
    sigma_FP: Megapascals,
) -> Millimetres:
    """The least face width of any sound pair, or infinity if there is none. A z1 of 0 stands for any pinion."""
    duty = _Duty(Mt1, KH, KF, sigma_HP, sigma_FP)
    return min((_width(aw, mn, pair, duty) for pair in _pairs(aw, mn, u) if z1 in (0, pair[0])), default=math.inf)


@named(
    ro="Modulul standardizat cel mai apropiat de 1,6 % din distanța dintre axe la care rezistă o pereche de roți.",
    en="The standard module nearest to 1.6 % of the centre distance at which some pair of gears is strong enough.",
    label="m",
)
def usual_module(
    aw: Millimetres,
    u: Number,
    Mt1: NewtonMillimetres,
    KH: Number,
    KF: Number,
    sigma_HP: Megapascals,
    sigma_FP: Megapascals,
) -> Millimetres:
    """The usual standard module at which some pair is strong enough, or zero where there is none."""
    duty, modules = _Duty(Mt1, KH, KF, sigma_HP, sigma_FP), sorted(MODULES, key=lambda mn: abs(mn - USUAL_MODULE * aw))
    return float(next((mn for mn in modules if _usual_pair(aw, mn, 0, u, duty)), 0))


@named(
    ro="Pinionul unei perechi care rezistă, apropiată de raportul cerut și de o înclinare de 13°.",
    en="The pinion of a pair that is strong enough, and near to the ratio and to a helix of 13°.",
    label="z_1",
)
def usual_pinion_teeth(
    aw: Millimetres,
    mn: Millimetres,
    u: Number,
    Mt1: NewtonMillimetres,
    KH: Number,
    KF: Number,
    sigma_HP: Megapascals,
    sigma_FP: Megapascals,
) -> Number:
    return float(_teeth(aw, mn, 0, u, _Duty(Mt1, KH, KF, sigma_HP, sigma_FP))[0])


@named(
    ro="O roată care rezistă împreună cu acest pinion, apropiată de raportul cerut și de o înclinare de 13°.",
    en="A wheel that is strong enough with this pinion, and near to the ratio and to a helix of 13°.",
    label="z_2",
)
def usual_wheel_teeth(
    aw: Millimetres,
    mn: Millimetres,
    z1: Number,
    u: Number,
    Mt1: NewtonMillimetres,
    KH: Number,
    KF: Number,
    sigma_HP: Megapascals,
    sigma_FP: Megapascals,
) -> Number:
    return float(_teeth(aw, mn, z1, u, _Duty(Mt1, KH, KF, sigma_HP, sigma_FP))[1])
