"""Straight shafts on two bearings: equilibrium, bending moments, and strength in bending with torsion.

Sections are solid circles. Stresses combine by the maximum shear stress theory, with Bach's factor α on the torsion.
"""

from math import cbrt

from exercises.solver.maths import pi, sqrt
from exercises.solver.quantities import CubicMillimetres, Megapascals, Millimetres, NewtonMillimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


def _couple_mistakes(forgotten: str, reversed_: str) -> list[Mistake]:
    return [
        Mistake(
            "couple_forgotten",
            forgotten,
            ro="Se pare că lipsește momentul forței axiale. Ea acționează în punctul de angrenare, nu pe axă, deci "
            "încovoaie arborele.",
            en="The axial force's couple seems to be missing. That force acts at the mesh point, off the axis, so it "
            "bends the shaft.",
        ),
        Mistake(
            "couple_reversed",
            reversed_,
            ro="Momentul forței axiale pare luat cu semn schimbat. Sensul lui depinde și de sensul forței, și de "
            "partea pe care se află punctul de angrenare.",
            en="The axial force's couple seems to have the wrong sign. That depends both on the way the force "
            "points and on the side where the gear meshes.",
        ),
    ]


def _polar_modulus(wrong: str) -> Mistake:
    return Mistake(
        "polar_modulus",
        wrong,
        ro="Se pare că ați folosit modulul de rezistență polar. El ține de torsiune; la încovoiere se ia cel axial.",
        en="It looks as if you used the polar section modulus. That one is for torsion; bending takes the axial one.",
    )


@formula(
    ro="Reacțiunea, din ecuația de momente față de celălalt lagăr",
    en="Reaction from the moments about the other bearing",
    mistakes=_couple_mistakes("M / span", "(M - Ma) / span"),
)
def support_reaction(M: NewtonMillimetres, Ma: NewtonMillimetres, span: Millimetres) -> Newtons:
    """A bearing's reaction, from the moments about the other bearing.

    M sums the transverse forces' moments and Ma the axial forces' couples, each positive against the reaction.

    >>> support_reaction(M=1000 * 60, Ma=-12_000, span=240)
    200.0
    """
    return (M + Ma) / span


@formula(
    ro="Momentul încovoietor dincolo de o roată",
    en="Bending moment past a gear",
    mistakes=_couple_mistakes("M", "M - Ma"),
)
def moment_past_gear(M: NewtonMillimetres, Ma: NewtonMillimetres) -> NewtonMillimetres:
    """The bending moment after its jump by the couple Ma, which is positive where it bends as a positive M does.

    >>> moment_past_gear(M=-20_000.0, Ma=7500.0)
    -12500.0
    """
    return M + Ma


@formula(ro="Mărimea unei reacțiuni, cu semnul ei", en="A reaction's magnitude, with its sign")
def with_sign_of(F: Newtons, R: Newtons) -> Newtons:
    """The magnitude F with the sign of R, so that a later step can rest on the F that a student answered.

    >>> with_sign_of(F=205.0, R=-200.0)
    -205.0
    """
    return F if R >= 0 else -F


@formula(ro="Forța axială preluată de un lagăr", en="Thrust taken by a bearing")
def stopped_thrust(Fx: Newtons) -> Newtons:
    """The thrust on a bearing that stops the shaft one way only. Fx is the net axial force, positive that way.

    >>> stopped_thrust(Fx=300), stopped_thrust(Fx=-300)
    (300, 0)
    """
    return max(Fx, 0)


@formula(
    ro="Rezultanta componentelor din două plane perpendiculare",
    en="Resultant of the components in two perpendicular planes",
    mistakes=[
        Mistake(
            "components_added",
            "first + second",
            ro="Se pare că ați adunat componentele. Ele sunt în plane perpendiculare, deci se compun vectorial.",
            en="It looks as if you added the components. They lie in perpendicular planes, so they combine as vectors.",
        )
    ],
)
def two_plane_resultant(first: float, second: float) -> float:
    """The resultant of two forces, or of two moments, in perpendicular planes.

    >>> two_plane_resultant(300, 400)
    500.0
    """
    return sqrt(first**2 + second**2)


@formula(
    ro="Momentul încovoietor echivalent",
    en="Equivalent bending moment",
    mistakes=[
        Mistake(
            "alpha_forgotten",
            "sqrt(Mi**2 + Mt**2)",
            ro="Se pare că lipsește factorul α. Torsiunea este pulsatorie, iar tensiunea admisibilă este dată pentru "
            "ciclul alternant simetric.",
            en="The factor α seems to be missing. The torsion pulsates, while the allowable stress is for a fully "
            "reversed cycle.",
        ),
        Mistake(
            "torsion_forgotten",
            "Mi",
            ro="Se pare că ați luat în calcul doar încovoierea. Secțiunea transmite și moment de torsiune.",
            en="It looks as if you counted only the bending. The section carries torque as well.",
        ),
        Mistake(
            "moments_added",
            "Mi + alpha * Mt",
            ro="Se pare că ați adunat momentele. Încovoierea dă tensiuni normale, iar torsiunea tangențiale: ele se "
            "compun printr-o teorie de rezistență.",
            en="It looks as if you added the moments. Bending gives normal stress and torsion gives shear: they "
            "combine through a failure theory.",
        ),
    ],
)
def equivalent_moment(Mi: NewtonMillimetres, Mt: NewtonMillimetres, alpha: Number) -> NewtonMillimetres:
    """
    >>> equivalent_moment(Mi=40_000, Mt=50_000, alpha=0.6)
    50000.0
    """
    return sqrt(Mi**2 + (alpha * Mt) ** 2)


@formula(ro="Diametrul de picior al unui pinion nedeplasat", en="Root diameter of a pinion with no profile shift")
def pinion_root_diameter(d: Millimetres, mn: Millimetres, hf_star: Number) -> Millimetres:
    """The root diameter of a pinion cut on its shaft, which is the section that carries the load.

    >>> pinion_root_diameter(d=60, mn=3, hf_star=1.25)
    52.5
    """
    return d - 2 * hf_star * mn


@formula(ro="Modulul de rezistență axial", en="Section modulus in bending", mistakes=[_polar_modulus("pi * d**3 / 16")])
def section_modulus(d: Millimetres) -> CubicMillimetres:
    """
    >>> round(section_modulus(d=40))
    6283
    """
    return pi * d**3 / 32


@formula(
    ro="Diametrul minim al arborelui",
    en="Least shaft diameter",
    mistakes=[_polar_modulus("cbrt(16 * M / (pi * sigma_a))")],
)
def least_shaft_diameter(M: NewtonMillimetres, sigma_a: Megapascals) -> Millimetres:
    """The least diameter of a solid shaft under the equivalent moment M.

    >>> round(least_shaft_diameter(M=376_991, sigma_a=60), 3)
    40.0
    """
    return cbrt(32 * M / (pi * sigma_a))
