"""Typical catalogue data of common bearings, by designation, so that a variant's C, e, X and Y belong together.

Ratings differ a little from one maker to another. The factors follow ISO 281.
"""

from itertools import pairwise
from typing import NamedTuple

from exercises.messages import BadValueError, Wording
from exercises.solver.quantities import Newtons, Number
from exercises.solver.registry import named

NO_SUCH_BEARING = Wording(
    "solver.no_such_bearing",
    en="bearing {designation:g} is not in the catalogue",
    ro="rulmentul {designation:g} nu se află în catalog",
)


class _Bearing(NamedTuple):
    kind: str
    C: float
    """In kN, as is C0."""
    X: float
    e: float = 0
    C0: float = 0
    """Only for a deep-groove bearing, whose e depends on Fa/C0."""


_DEEP_GROOVE = {
    6204: (12.7, 6.55), 6205: (14, 7.8), 6206: (19.5, 11.2), 6207: (25.5, 15.3), 6208: (30.7, 19),
    6210: (35.1, 23.2), 6305: (22.5, 11.6), 6306: (28.1, 16), 6307: (33.2, 19), 6308: (41, 24),
}  # fmt: skip
_BALLS_AT_40 = {7205: 15.6, 7206: 23.8, 7207: 30.7, 7208: 36.4, 7305: 26, 7306: 34.5, 7308: 49.4}
_BALLS_AT_26 = {46206: 21.9, 46207: 29, 46208: 36.8}
_TAPERED = {
    30204: (27.5, 0.35), 30205: (30.8, 0.37), 30206: (40.2, 0.37), 30207: (51.2, 0.37), 30209: (66, 0.4),
    30303: (28.1, 0.28), 30304: (34.1, 0.3), 30306: (56.1, 0.31), 32005: (27, 0.43), 32007: (42.9, 0.46),
}  # fmt: skip
_BEARINGS: dict[float, _Bearing] = {
    **{number: _Bearing("ball", C, 0.56, C0=C0) for number, (C, C0) in _DEEP_GROOVE.items()},
    **{number: _Bearing("ball", C, 0.35, 1.14) for number, C in _BALLS_AT_40.items()},
    **{number: _Bearing("ball", C, 0.41, 0.68) for number, C in _BALLS_AT_26.items()},
    **{number: _Bearing("roller", C, 0.4, e) for number, (C, e) in _TAPERED.items()},
}
_E_BY_THRUST = (
    (0.014, 0.19), (0.028, 0.22), (0.056, 0.26), (0.084, 0.28), (0.11, 0.3),
    (0.17, 0.34), (0.28, 0.38), (0.42, 0.42), (0.56, 0.44),
)  # fmt: skip


def _find(designation: float) -> _Bearing:
    if designation not in _BEARINGS:
        raise BadValueError(NO_SUCH_BEARING(designation=designation))
    return _BEARINGS[designation]


@named(ro="Corpurile de rostogolire, din catalog.", en="The rolling elements, from the catalogue.", label="type")
def catalogue_kind(designation: Number) -> str:
    return _find(designation).kind


@named(ro="Sarcina dinamică de bază, din catalog.", en="The dynamic load rating, from the catalogue.", label="C")
def catalogue_C(designation: Number) -> Newtons:
    return 1000 * _find(designation).C


@named(ro="Factorul radial, din catalog.", en="The radial factor, from the catalogue.", label="X")
def catalogue_X(designation: Number) -> Number:
    return _find(designation).X


@named(ro="Limita e, din catalog.", en="The limit e, from the catalogue.", label="e")
def catalogue_e(designation: Number, Fa: Newtons) -> Number:
    """The limit e of a bearing. The thrust Fa matters only to a deep-groove bearing.

    >>> catalogue_e(6206, Fa=0.056 * 11_200), catalogue_e(30206, Fa=0)
    (0.26, 0.37)
    """
    bearing = _find(designation)
    if not bearing.C0:
        return bearing.e
    share = max(Fa / (1000 * bearing.C0), _E_BY_THRUST[0][0])
    for (low, e_low), (high, e_high) in pairwise(_E_BY_THRUST):
        if share <= high:
            return round(e_low + (e_high - e_low) * (share - low) / (high - low), 2)
    return _E_BY_THRUST[-1][1]


@named(ro="Factorul axial, din catalog.", en="The axial factor, from the catalogue.", label="Y")
def catalogue_Y(designation: Number, e: Number) -> Number:
    """The axial factor Y. The two formulas for P meet at Fa/Fr = e, so X + Y·e = 1, to a catalogue's digits.

    >>> catalogue_Y(30206, e=0.37), catalogue_Y(7206, e=1.14)
    (1.6, 0.57)
    """
    bearing = _find(designation)
    return round((1 - bearing.X) / e, 1 if bearing.kind == "roller" else 2)
