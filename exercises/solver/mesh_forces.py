"""Magnitudes of mesh forces, and of the moments they add when moved to the shaft's axis.

The whole tooth load acts at the pitch point, in the middle of the face. Friction enters only where an argument says so.
The relations are those of Budynas and Nisbett, Shigley's Mechanical Engineering Design, chapter 13.
"""

from exercises.solver.maths import atan, cos, sin, tan
from exercises.solver.quantities import Degrees, Millimetres, NewtonMillimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


def _diameter_for_radius(wrong: str) -> Mistake:
    return Mistake(
        "diameter_for_radius",
        wrong,
        ro="Se pare că ați luat diametrul drept braț al forței. Brațul se măsoară de la axă la punctul de angrenare.",
        en="It looks as if you took the diameter as the force's arm. The arm runs from the axis to the mesh point.",
    )


def _cone_swapped(wrong: str) -> Mistake:
    return Mistake(
        "radial_for_axial",
        wrong,
        ro="Se pare că ați schimbat între ele forța radială și cea axială. Axele roților conice sunt perpendiculare: "
        "ce este radial pentru pinion este axial pentru roată.",
        en="It looks as if you swapped the radial and axial forces. The bevel gears' axes are at right angles: "
        "what is radial for the pinion is axial for the wheel.",
    )


@formula(
    ro="Forța tangențială, din momentul de torsiune",
    en="Tangential force from the torque",
    mistakes=[_diameter_for_radius("Mt / d")],
)
def tangential_force(Mt: NewtonMillimetres, d: Millimetres) -> Newtons:
    """The tangential force at the pitch diameter d, which for a bevel gear is the mean one.

    >>> tangential_force(Mt=30_000, d=50)
    1200.0
    """
    return 2 * Mt / d


@formula(ro="Forța radială la un angrenaj cilindric", en="Radial force of a cylindrical gear")
def radial_force(Ft: Newtons, alpha_n: Degrees, beta: Degrees) -> Newtons:
    """
    >>> round(radial_force(Ft=1000, alpha_n=20, beta=15), 1)
    376.8
    """
    return Ft * tan(alpha_n) / cos(beta)


@formula(
    ro="Forța axială la dantura înclinată",
    en="Axial force of a helical gear",
    mistakes=[
        Mistake(
            "sine_for_tangent",
            "Ft * sin(beta)",
            ro="Se pare că ați descompus forța tangențială ca și cum ar fi normală pe dinte. Forța tangențială și cea "
            "axială sunt catetele aceluiași triunghi.",
            en="It looks as if you resolved the tangential force as though it were normal to the tooth. The tangential "
            "and axial forces are the two legs of one right triangle.",
        )
    ],
)
def axial_force(Ft: Newtons, beta: Degrees) -> Newtons:
    """
    >>> round(axial_force(Ft=1000, beta=15), 1)
    267.9
    """
    return Ft * tan(beta)


@formula(
    ro="Momentul încovoietor al forței axiale",
    en="Bending moment of the axial force",
    mistakes=[_diameter_for_radius("Fa * d")],
)
def axial_couple(Fa: Newtons, d: Millimetres) -> NewtonMillimetres:
    """
    >>> axial_couple(Fa=300, d=50)
    7500.0
    """
    return Fa * d / 2


@formula(
    ro="Momentul de torsiune al forței tangențiale",
    en="Torque of the tangential force",
    mistakes=[_diameter_for_radius("Ft * d")],
)
def tangential_couple(Ft: Newtons, d: Millimetres) -> NewtonMillimetres:
    """
    >>> tangential_couple(Ft=1200, d=50)
    30000.0
    """
    return Ft * d / 2


@formula(
    ro="Forța radială pe o roată conică cu dinți drepți",
    en="Radial force on a straight bevel gear",
    mistakes=[_cone_swapped("Ft * tan(alpha) * sin(delta)")],
)
def bevel_radial_force(Ft: Newtons, alpha: Degrees, delta: Degrees) -> Newtons:
    """The radial force on a straight bevel gear whose own cone angle is δ.

    >>> round(bevel_radial_force(Ft=1000, alpha=20, delta=30), 1)
    315.2
    """
    return Ft * tan(alpha) * cos(delta)


@formula(
    ro="Forța axială pe o roată conică cu dinți drepți",
    en="Axial force on a straight bevel gear",
    mistakes=[_cone_swapped("Ft * tan(alpha) * cos(delta)")],
)
def bevel_axial_force(Ft: Newtons, alpha: Degrees, delta: Degrees) -> Newtons:
    """The axial force on a straight bevel gear whose own cone angle is δ.

    >>> round(bevel_axial_force(Ft=1000, alpha=20, delta=30), 1)
    182.0
    """
    return Ft * tan(alpha) * sin(delta)


@formula(ro="Unghiul de frecare, din randamentul angrenajului melcat", en="Friction angle from the worm's efficiency")
def worm_friction_from_efficiency(gamma: Degrees, eta: Number) -> Degrees:
    """The friction angle φ that solves η = tan γ / tan(γ + φ), for a worm that drives.

    >>> round(worm_friction_from_efficiency(gamma=10, eta=0.8), 2)
    2.43
    """
    return atan(tan(gamma) / eta) - gamma


@formula(ro="Forța radială la angrenajul melcat", en="Radial force of a worm pair")
def worm_radial_force(Ft1: Newtons, alpha_n: Degrees, gamma: Degrees, phi: Degrees) -> Newtons:
    """The radial force of a worm pair. Ft1 acts on the worm, and φ is the friction angle.

    >>> round(worm_radial_force(Ft1=1000, alpha_n=20, gamma=10, phi=2))
    1750
    """
    return Ft1 * cos(phi) * tan(alpha_n) / sin(gamma + phi)


@formula(ro="Forța radială la angrenajul melcat, fără frecare", en="Radial force of a worm pair, without friction")
def frictionless_worm_radial_force(Ft1: Newtons, alpha_n: Degrees, gamma: Degrees) -> Newtons:
    """
    >>> round(frictionless_worm_radial_force(Ft1=1000, alpha_n=20, gamma=10))
    2096
    """
    return Ft1 * tan(alpha_n) / sin(gamma)


@formula(
    ro="Diametrul de divizare mediu, pe care se aplică forțele unei roți conice",
    en="Mean pitch diameter, where a bevel gear's forces act",
    mistakes=[
        Mistake(
            "outer_for_mean",
            "de",
            ro="Se pare că ați lucrat cu diametrul exterior. Forțele se aplică la mijlocul lățimii danturii.",
            en="It looks as if you worked with the outer diameter. The forces act in the middle of the face.",
        )
    ],
)
def mid_face_diameter(de: Millimetres, b: Millimetres, delta: Degrees) -> Millimetres:
    """
    >>> round(mid_face_diameter(de=100, b=20, delta=30), 6)
    90.0
    """
    return de - b * sin(delta)
