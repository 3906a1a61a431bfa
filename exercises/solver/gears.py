"""Basic geometry of gears without profile shift (ISO 21771, ISO 23509)."""

from exercises.solver.maths import acos, atan, cos, pi, tan
from exercises.solver.quantities import Degrees, Millimetres, Number
from exercises.solver.registry import Mistake, formula


def _half_forgotten(wrong: str) -> Mistake:
    return Mistake(
        "diameter_for_radius",
        wrong,
        ro="Se pare că ați adunat diametrele. Distanța dintre axe este suma razelor de divizare.",
        en="It looks as if you added the diameters. The centre distance is the sum of the pitch radii.",
    )


@formula(ro="Modulul, din pas", en="Module from the pitch")
def module_from_pitch(p: Millimetres) -> Millimetres:
    """
    >>> round(module_from_pitch(p=12.566), 3)
    4.0
    """
    return p / pi


@formula(ro="Modulul frontal", en="Transverse module")
def transverse_module(mn: Millimetres, beta: Degrees) -> Millimetres:
    """
    >>> round(transverse_module(mn=3, beta=15), 4)
    3.1058
    """
    return mn / cos(beta)


@formula(ro="Diametrul de divizare, din modulul frontal", en="Pitch diameter from the transverse module")
def pitch_diameter(m: Millimetres, z: Number) -> Millimetres:
    """
    >>> pitch_diameter(m=4, z=23)
    92
    """
    return m * z


@formula(ro="Diametrul de divizare la dantura înclinată", en="Pitch diameter of a helical gear")
def helical_diameter(mn: Millimetres, z: Number, beta: Degrees) -> Millimetres:
    """
    >>> round(helical_diameter(mn=2.5, z=75, beta=12), 3)
    191.689
    """
    return mn * z / cos(beta)


@formula(ro="Unghiul de înclinare, din diametrul de divizare", en="Helix angle from the pitch diameter")
def helix_angle(mn: Millimetres, z: Number, d: Millimetres) -> Degrees:
    """The helix angle that gives the pitch diameter d ≥ mn·z. It is ill-conditioned for small angles.

    >>> round(helix_angle(mn=2.5, z=75, d=191.689), 2)
    12.0
    """
    return acos(mn * z / d)


@formula(
    ro="Distanța dintre axe de referință, din modulul frontal",
    en="Reference centre distance from the transverse module",
    mistakes=[_half_forgotten("m * (z1 + z2)")],
)
def centre_distance(m: Millimetres, z1: Number, z2: Number) -> Millimetres:
    """The reference centre distance of an external pair.

    >>> centre_distance(m=2, z1=19, z2=67)
    86.0
    """
    return m * (z1 + z2) / 2


@formula(
    ro="Suma numerelor de dinți, din distanța dintre axe",
    en="Sum of the teeth from the centre distance",
    mistakes=[_half_forgotten("a / m")],
)
def tooth_sum(a: Millimetres, m: Millimetres) -> Number:
    """
    >>> tooth_sum(a=86, m=2)
    86.0
    """
    return 2 * a / m


@formula(ro="Semiunghiul conului pinionului, la axe perpendiculare", en="Pinion cone angle, for shafts at 90°")
def pinion_cone_angle(u: Number) -> Degrees:
    """
    >>> round(pinion_cone_angle(u=3), 5)
    18.43495
    """
    return atan(1 / u)


@formula(ro="Raportul unui angrenaj conic ortogonal", en="Ratio of a bevel pair with shafts at 90°")
def bevel_ratio(delta1: Degrees) -> Number:
    """
    >>> round(bevel_ratio(delta1=18.43495), 4)
    3.0
    """
    return 1 / tan(delta1)


@formula(ro="Raportul unui angrenaj conic ortogonal, din conul roții", en="Bevel ratio from the wheel's cone angle")
def ratio_from_wheel_cone(delta2: Degrees) -> Number:
    """The ratio of a bevel pair with shafts at 90°, from the wheel's cone angle.

    >>> round(ratio_from_wheel_cone(delta2=75.96375), 4)
    4.0
    """
    return tan(delta2)


@formula(ro="Modulul, din diametrul de divizare", en="Module from the pitch diameter")
def module_from_diameter(d: Millimetres, z: Number) -> Millimetres:
    """The transverse module, from the pitch diameter.

    >>> module_from_diameter(d=272, z=68)
    4.0
    """
    return d / z


@formula(ro="Modulul normal, din cel frontal", en="Normal module from the transverse one")
def normal_from_transverse_module(mt: Millimetres, beta: Degrees) -> Millimetres:
    """
    >>> round(normal_from_transverse_module(mt=3.10583, beta=15), 4)
    3.0
    """
    return mt * cos(beta)


@formula(
    ro="Diametrul pinionului, din distanța dintre axe",
    en="Pinion diameter from the centre distance",
    mistakes=[_half_forgotten("a / (u + 1)")],
)
def pinion_diameter_from_centres(a: Millimetres, u: Number) -> Millimetres:
    """The pinion's pitch diameter in an external pair, from the centre distance.

    >>> pinion_diameter_from_centres(a=125, u=4)
    50.0
    """
    return 2 * a / (u + 1)
