"""Bevel pairs with shafts at 90° and no profile shift. Index e is the outer end of the teeth, m the middle."""

from exercises.solver.maths import atan, cos, pi, sin, sqrt, tan
from exercises.solver.profile_shift import no_clearance, once_on_diameter
from exercises.solver.quantities import Degrees, Millimetres, Number
from exercises.solver.registry import Mistake, formula


def _not_projected(wrong: str) -> Mistake:
    return Mistake(
        "cone_left_out",
        wrong,
        ro="Înălțimea dintelui se măsoară perpendicular pe generatoare, deci trebuie proiectată pe direcția razei.",
        en="The tooth's height is measured square to the pitch cone, so it has to be projected onto the radius.",
    )


_PITCH_CONE_FOR_TIP = Mistake(
    "pitch_cone_for_tip",
    "b * cos(delta_a - theta_a) / cos(theta_a)",
    ro="Se pare că ați proiectat cu unghiul conului de divizare o lungime care se află pe conul de cap.",
    en="It looks as if a length that lies on the tip cone was projected with the pitch cone's angle.",
)


@formula(ro="Semiunghiul conului roții, la axe perpendiculare", en="Wheel cone angle, for shafts at 90°")
def wheel_pitch_cone(u: Number) -> Degrees:
    """
    >>> round(wheel_pitch_cone(u=2.5), 3)
    68.199
    """
    return atan(u)


@formula(ro="Înălțimea capului dintelui", en="Addendum")
def addendum_height(m: Millimetres, ha_star: Number) -> Millimetres:
    """
    >>> round(addendum_height(m=3, ha_star=0.85), 3)
    2.55
    """
    return m * ha_star


@formula(ro="Înălțimea piciorului dintelui", en="Dedendum", mistakes=[no_clearance("m * ha_star")])
def dedendum_height(m: Millimetres, ha_star: Number, c_star: Number) -> Millimetres:
    """
    >>> round(dedendum_height(m=3, ha_star=1, c_star=0.2), 3)
    3.6
    """
    return m * (ha_star + c_star)


@formula(
    ro="Diametrul de cap exterior",
    en="Outer tip diameter",
    mistakes=[_not_projected("de + 2 * ha"), once_on_diameter("de + ha * cos(delta)")],
)
def outer_tip_diameter(de: Millimetres, ha: Millimetres, delta: Degrees) -> Millimetres:
    """
    >>> round(outer_tip_diameter(de=48, ha=3, delta=60), 3)
    51.0
    """
    return de + 2 * ha * cos(delta)


@formula(
    ro="Diametrul de picior exterior",
    en="Outer root diameter",
    mistakes=[_not_projected("de - 2 * hf"), once_on_diameter("de - hf * cos(delta)")],
)
def outer_root_diameter(de: Millimetres, hf: Millimetres, delta: Degrees) -> Millimetres:
    """
    >>> round(outer_root_diameter(de=48, hf=3.6, delta=60), 3)
    44.4
    """
    return de - 2 * hf * cos(delta)


@formula(
    ro="Lungimea generatoarei conului de divizare",
    en="Cone distance",
    mistakes=[
        Mistake(
            "diameter_for_radius",
            "d / sin(delta)",
            ro="Se pare că ați luat diametrul în locul razei. Generatoarea este ipotenuza, iar raza este o catetă.",
            en="It looks as if you took the diameter for the radius. The generator is a hypotenuse, the radius a leg.",
        )
    ],
)
def generator_length(d: Millimetres, delta: Degrees) -> Millimetres:
    """
    >>> round(generator_length(d=48, delta=30), 3)
    48.0
    """
    return d / (2 * sin(delta))


@formula(ro="Modulul median, din cel exterior", en="Mean module from the outer one")
def module_at_mid_face(me: Millimetres, Rm: Millimetres, Re: Millimetres) -> Millimetres:
    """
    >>> round(module_at_mid_face(me=3, Rm=50, Re=60), 3)
    2.5
    """
    return me * Rm / Re


@formula(ro="Modulul frontal median, din lungimea generatoarei", en="Mean transverse module from the cone distance")
def module_from_cone(Rm: Millimetres, z1: Number, u: Number) -> Millimetres:
    """
    >>> round(module_from_cone(Rm=75, z1=12, u=5), 3)
    2.451
    """
    return 2 * Rm / (z1 * sqrt(1 + u**2))


@formula(ro="Lățimea raportată la generatoarea exterioară", en="Face width over the outer cone distance")
def outer_face_ratio(psi_Rm: Number) -> Number:
    """
    >>> round(outer_face_ratio(psi_Rm=0.4), 3)
    0.333
    """
    return psi_Rm / (1 + psi_Rm / 2)


@formula(
    ro="Modulul frontal exterior",
    en="Outer transverse module",
    mistakes=[
        Mistake(
            "whole_face",
            "mmt / (1 - psi_R)",
            ro="De la mijlocul danturii până la capătul exterior este doar o jumătate din lățime.",
            en="From the middle of the face to its outer end is only half the face width.",
        )
    ],
)
def module_at_outer_end(mmt: Millimetres, psi_R: Number) -> Millimetres:
    """
    >>> round(module_at_outer_end(mmt=2.5, psi_R=1 / 3), 3)
    3.0
    """
    return mmt / (1 - psi_R / 2)


@formula(ro="Diametrul de divizare interior", en="Inner pitch diameter")
def inner_pitch_diameter(dm: Millimetres, psi_Rm: Number) -> Millimetres:
    """
    >>> round(inner_pitch_diameter(dm=30, psi_Rm=0.4), 3)
    24.0
    """
    return dm * (1 - psi_Rm / 2)


@formula(ro="Unghiul sub care se vede înălțimea din vârful conului", en="Angle that the height subtends at the apex")
def taper_angle(h: Millimetres, Re: Millimetres) -> Degrees:
    """
    >>> round(taper_angle(h=3.6, Re=64.622), 3)
    3.189
    """
    return atan(h / Re)


@formula(ro="Generatoarea exterioară a conului de cap", en="Outer length of the tip cone")
def tip_generator(Re: Millimetres, hae: Millimetres) -> Millimetres:
    """
    >>> round(tip_generator(Re=64.622, hae=3), 3)
    64.692
    """
    return sqrt(Re**2 + hae**2)


@formula(ro="Proiecția pe axă a generatoarei conului de cap", en="The tip cone's length, projected onto the axis")
def tip_cone_height(Rae: Millimetres, delta_a: Degrees) -> Millimetres:
    """
    >>> round(tip_cone_height(Rae=64, delta_a=60), 3)
    32.0
    """
    return Rae * cos(delta_a)


@formula(
    ro="Proiecția pe axă a muchiei de cap",
    en="The tooth's tip edge, projected onto the axis",
    mistakes=[_PITCH_CONE_FOR_TIP],
)
def tip_face_length(b: Millimetres, delta_a: Degrees, theta_a: Degrees) -> Millimetres:
    """
    >>> round(tip_face_length(b=18, delta_a=60, theta_a=0), 3)
    9.0
    """
    return b * cos(delta_a) / cos(theta_a)


@formula(
    ro="Distanța de la vârful conului de divizare la cercul de cap exterior",
    en="From the pitch apex to the outer tip circle",
    mistakes=[
        Mistake(
            "addendum_left_out",
            "de / (2 * tan(delta))",
            ro="Ați ajuns, se pare, la planul cercului de divizare. Cercul de cap se află în alt plan.",
            en="This looks like the plane of the pitch circle. The tip circle lies in another plane.",
        )
    ],
)
def apex_to_crown(de: Millimetres, ha: Millimetres, delta: Degrees) -> Millimetres:
    """
    >>> round(apex_to_crown(de=48, ha=3, delta=21.80141), 3)
    58.886
    """
    return de / (2 * tan(delta)) - ha * sin(delta)


@formula(ro="Grosimea dintelui pe arc, fără joc între flancuri", en="Arc thickness of a tooth without backlash")
def half_pitch_thickness(m: Millimetres) -> Millimetres:
    """
    >>> round(half_pitch_thickness(m=2), 3)
    3.142
    """
    return pi * m / 2


@formula(ro="Coarda frontală mediană (relație aproximativă)", en="Mean transverse chord (approximate)")
def bevel_chord(s: Millimetres, dm: Millimetres, delta: Degrees) -> Millimetres:
    """The mean transverse chord of a tooth without backlash, by a handbook's approximation.

    >>> round(bevel_chord(s=5.02411, dm=35.183, delta=11.944), 3)
    5.008
    """
    return s * (1 - (s * cos(delta)) ** 2 / (6 * dm**2))


@formula(ro="Înălțimea la coarda frontală (relație aproximativă)", en="Height to the transverse chord (approximate)")
def bevel_chord_height(ham: Millimetres, s: Millimetres, dm: Millimetres, delta: Degrees) -> Millimetres:
    """The height to the chord of a tooth without backlash, by a handbook's approximation.

    >>> round(bevel_chord_height(ham=3, s=5.02411, dm=35.183, delta=11.944), 3)
    3.175
    """
    return ham + s**2 * cos(delta) / (4 * dm)


@formula(ro="Corecția pentru dinți curbi (relație aproximativă)", en="Correction for curved teeth (approximate)")
def spiral_chord_factor(scmt: Millimetres, beta_m: Degrees, Rm: Millimetres) -> Number:
    """A handbook's correction for curved teeth. ISO 23509 defines the normal chord and its height differently.

    >>> round(spiral_chord_factor(scmt=4, beta_m=45, Rm=100), 3)
    0.99
    """
    return 1 - scmt * sin(2 * beta_m) / (4 * Rm)
