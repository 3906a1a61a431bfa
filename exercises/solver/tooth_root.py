"""Tooth-root bending of external cylindrical gears, by DIN 3990 with the load at the tip of the tooth.

The teeth are cut by the 20° rack with a dedendum of 1.25 and a root radius of 0.38 modules.
docs/reducer-project.md names the sources.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from exercises.messages import BadValueError, Wording
from exercises.solver.maths import asin, cos, pi, sin, sqrt
from exercises.solver.quantities import Degrees, Megapascals, Millimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula, named

_ALPHA, _DEDENDUM, _ROOT_RADIUS = math.radians(20), 1.25, 0.38
_ITERATIONS = 50

NO_ROOT_FACTORS = Wording(
    "solver.no_root_factors",
    en="the tooth-root factors need at least 10 virtual teeth and a shift from -0.5 to 1",
    ro="factorii piciorului dintelui cer cel puțin 10 dinți echivalenți și o deplasare între -0,5 și 1",
)


@formula(ro="Unghiul de înclinare pe cilindrul de bază", en="Base helix angle")
def base_helix_angle(beta: Degrees, alpha_n: Degrees) -> Degrees:
    """
    >>> round(base_helix_angle(beta=15, alpha_n=20), 3)
    14.076
    """
    return asin(sin(beta) * cos(alpha_n))


@formula(
    ro="Numărul de dinți ai roții echivalente",
    en="Virtual number of teeth",
    mistakes=[
        Mistake(
            "cube_forgotten",
            "z / cos(beta)",
            ro="Verificați numărul de dinți ai roții echivalente: cosinusul se ridică la puterea a treia.",
            en="Check the virtual number of teeth: the cosine is cubed.",
        )
    ],
)
def virtual_tooth_count(z: Number, beta: Degrees) -> Number:
    """The number of teeth of the spur gear whose tooth has the shape of the helical tooth's normal section.

    >>> round(virtual_tooth_count(z=20, beta=60), 6)
    160.0
    """
    return z / cos(beta) ** 3


@formula(ro="Numărul minim de dinți fără subtăiere", en="Fewest teeth without undercut")
def undercut_limit(beta: Degrees, alpha_t: Degrees) -> Number:
    """The fewest teeth without undercut, for an addendum of one module and no profile shift.

    >>> round(undercut_limit(beta=0, alpha_t=20), 1)
    17.1
    """
    return 2 * cos(beta) / sin(alpha_t) ** 2


@formula(ro="Factorul zonei de contact", en="Zone factor")
def zone_factor(beta_b: Degrees, alpha_t: Degrees) -> Number:
    """The zone factor of a pair with no profile shift.

    >>> round(zone_factor(beta_b=0, alpha_t=20), 3)
    2.495
    """
    return sqrt(2 * cos(beta_b) / (sin(alpha_t) * cos(alpha_t)))


@formula(ro="Lățimea pentru un grad de acoperire axial unitar", en="Face width for an overlap ratio of one")
def axial_pitch(mn: Millimetres, beta: Degrees) -> Millimetres:
    """
    >>> round(axial_pitch(mn=2, beta=30), 3)
    12.566
    """
    return pi * mn / sin(beta)


@formula(ro="Factorul gradului de acoperire la încovoiere", en="Contact ratio factor for bending")
def root_contact_ratio_factor(eps_alpha: Number, beta_b: Degrees) -> Number:
    """The factor that brings the load from the tip down to where one pair of teeth carries it alone.

    >>> root_contact_ratio_factor(eps_alpha=1.5, beta_b=0)
    0.75
    """
    return 0.25 + 0.75 * cos(beta_b) ** 2 / eps_alpha


@formula(ro="Factorul înclinării danturii la încovoiere", en="Helix factor for bending")
def root_helix_factor(beta: Degrees) -> Number:
    """The helix factor for bending, for an overlap ratio of 1 or more and a helix angle of up to 30°.

    >>> root_helix_factor(beta=12)
    0.9
    """
    return 1 - beta / 120


@formula(
    ro="Tensiunea de încovoiere la piciorul dintelui",
    en="Tooth-root stress",
    mistakes=[
        Mistake(
            "load_factors_forgotten",
            "Ft * Y / (b * mn)",
            ro="Se pare că lipsesc factorii de sarcină: ați aflat tensiunea nominală.",
            en="The load factors seem to be missing: this is the nominal stress.",
        )
    ],
)
def root_stress(Ft: Newtons, K: Number, Y: Number, b: Millimetres, mn: Millimetres) -> Megapascals:
    """The bending stress at a tooth's root.

    K is the product of the load factors, and Y that of the form, stress correction, contact ratio and helix factors.

    >>> root_stress(Ft=4000, K=1.5, Y=3, b=40, mn=2.5)
    180.0
    """
    return Ft * K * Y / (b * mn)


@formula(ro="Forța tangențială capabilă, din încovoiere", en="Largest tangential force in bending")
def bearable_tooth_force(sigma_FP: Megapascals, K: Number, Y: Number, b: Millimetres, mn: Millimetres) -> Newtons:
    """`root_stress` solved for the force.

    >>> bearable_tooth_force(sigma_FP=180, K=1.5, Y=3, b=40, mn=2.5)
    4000.0
    """
    return sigma_FP * b * mn / (K * Y)


@formula(
    ro="Tensiunea admisibilă la piciorul dintelui",
    en="Permissible tooth-root stress",
    mistakes=[
        Mistake(
            "test_gear_forgotten",
            "sigma_Flim / SF",
            ro="Se pare că lipsește factorul de corecție a tensiunii al roții etalon.",
            en="The test gear's stress correction factor seems to be missing.",
        ),
        Mistake(
            "safety_factor",
            "sigma_Flim * YST",
            ro="Verificați coeficientul de siguranță: el trebuie să micșoreze tensiunea admisibilă.",
            en="Check the safety factor: it must lower the permissible stress.",
        ),
    ],
)
def permissible_root_stress(sigma_Flim: Megapascals, YST: Number, SF: Number) -> Megapascals:
    """The permissible root stress for an unlimited life, with teeth that are loaded on one flank.

    >>> permissible_root_stress(sigma_Flim=300, YST=2, SF=1.5)
    400.0
    """
    return sigma_Flim * YST / SF


class _Root(NamedTuple):
    """The section where the fillets' tangents make 30° with the tooth's axis. Lengths are in modules."""

    chord: float
    arm: float
    fillet: float
    load_angle: float


@lru_cache(maxsize=256)
def _root(zn: float, x: float) -> _Root:
    if zn < 10 or not -0.5 <= x <= 1:
        raise BadValueError(NO_ROOT_FACTORS())
    # E, G and H are the standard's own auxiliary values.
    E = math.pi / 4 - _DEDENDUM * math.tan(_ALPHA) - _ROOT_RADIUS * (1 - math.sin(_ALPHA)) / math.cos(_ALPHA)
    G = _ROOT_RADIUS - _DEDENDUM + x
    H = (math.pi - 2 * E) / zn - math.pi / 3
    theta = math.pi / 6
    for _ in range(_ITERATIONS):
        theta = 2 * G / zn * math.tan(theta) - H
    rest, offset = math.pi / 3 - theta, G / math.cos(theta) - _ROOT_RADIUS
    at_tip = math.acos(zn * math.cos(_ALPHA) / (zn + 2 + 2 * x))
    half_tip = (math.pi / 2 + 2 * x * math.tan(_ALPHA)) / zn + math.tan(_ALPHA) - _ALPHA - math.tan(at_tip) + at_tip
    load_angle = at_tip - half_tip
    return _Root(
        chord=zn * math.sin(rest) + math.sqrt(3) * offset,
        arm=(zn * (math.cos(_ALPHA) / math.cos(load_angle) - math.cos(rest)) - offset) / 2,
        fillet=_ROOT_RADIUS + 2 * G**2 / (math.cos(theta) * (zn * math.cos(theta) ** 2 - 2 * G)),
        load_angle=load_angle,
    )


@named(
    ro="Factorul de formă al dintelui, încărcat la vârf și încastrat în secțiunea dată de tangentele la 30°.",
    en="The form factor of a tooth loaded at its tip and held at the section of the 30° tangents.",
    label="Y_Fa",
)
def tooth_form_factor(zn: Number, x: Number) -> Number:
    """
    >>> round(tooth_form_factor(zn=20, x=0), 2)
    2.8
    """
    root = _root(zn, x)
    return 6 * root.arm * math.cos(root.load_angle) / (root.chord**2 * math.cos(_ALPHA))


@named(
    ro="Factorul de corecție a tensiunii, care ține seama de concentratorul din racordarea piciorului.",
    en="The stress correction factor, which allows for the notch of the root fillet.",
    label="Y_Sa",
)
def stress_correction_factor(zn: Number, x: Number) -> Number:
    """
    >>> round(stress_correction_factor(zn=20, x=0), 2)
    1.55
    """
    root = _root(zn, x)
    stoutness, sharpness = root.chord / root.arm, root.chord / (2 * root.fillet)
    return (1.2 + 0.13 * stoutness) * math.pow(sharpness, 1 / (1.21 + 2.3 / stoutness))
