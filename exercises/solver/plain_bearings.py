"""Journals of radial plain bearings."""

from exercises.solver.quantities import CubicMillimetres, Megapascals, Millimetres, NewtonMillimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


@formula(
    ro="Momentul încovoietor la umărul fusului",
    en="Bending moment at the journal's shoulder",
    mistakes=[
        Mistake(
            "moment_arm",
            wrong,
            ro="Verificați brațul forței: fusul este o consolă, iar brațul se măsoară de la umăr până la forță.",
            en="Check the force's arm: the journal is a cantilever, and the arm runs from the shoulder to the force.",
        )
        for wrong in ("Fr * B", "Fr * B / 4")
    ],
)
def journal_moment(Fr: Newtons, B: Millimetres) -> NewtonMillimetres:
    """The bending moment at the shoulder of an end journal of length B, loaded at mid-length.

    >>> journal_moment(Fr=5000, B=40)
    100000.0
    """
    return Fr * B / 2


@formula(ro="Tensiunea de încovoiere", en="Bending stress")
def stress_in_bending(Mi: NewtonMillimetres, Wz: CubicMillimetres) -> Megapascals:
    """The bending stress at the outermost fibre, by Navier's relation.

    >>> stress_in_bending(Mi=100_000, Wz=5000)
    20.0
    """
    return Mi / Wz


@formula(ro="Presiunea medie în lagăr", en="Mean bearing pressure")
def mean_bearing_pressure(Fr: Newtons, B: Millimetres, d: Millimetres) -> Megapascals:
    """The load over the projected area (Shigley's Mechanical Engineering Design, chapter 12).

    >>> mean_bearing_pressure(Fr=6000, B=40, d=50)
    3.0
    """
    return Fr / (B * d)


@formula(ro="Momentul de frecare din lagăr", en="Friction torque of the bearing")
def journal_friction_torque(mu: Number, Fr: Newtons, d: Millimetres) -> NewtonMillimetres:
    """The torque of the friction force, which acts at the journal's surface.

    >>> journal_friction_torque(mu=0.1, Fr=6000, d=50)
    15000.0
    """
    return mu * Fr * d / 2


@formula(ro="Grosimea minimă a filmului de ulei", en="Least thickness of the oil film")
def least_film_thickness(J: Millimetres, epsilon: Number) -> Millimetres:
    """The least thickness of the oil film (ISO 7902-1).

    J is the diametral clearance, and ε the eccentricity as a share of the radial clearance.

    >>> least_film_thickness(J=0.08, epsilon=0.75)
    0.01
    """
    return J / 2 * (1 - epsilon)
