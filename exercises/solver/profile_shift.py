"""External spur and helical pairs with profile shift (ISO 21771). A spur pair is the case β = 0."""

import math

from exercises.messages import BadValueError, Wording
from exercises.solver.gears import helical_diameter
from exercises.solver.maths import acos, atan, cos, inv, pi, sin, sqrt, tan
from exercises.solver.quantities import Degrees, Millimetres, Number
from exercises.solver.registry import Mistake, formula, named

_LEAST_CONTACT_RATIO = 1.15
_LEAST_TIP_THICKNESS = 0.3
"""In modules."""

NEGATIVE_INVOLUTE = Wording(
    "solver.negative_involute", en="an involute is positive", ro="funcția involută are numai valori pozitive"
)


def _no_shift(wrong: str) -> Mistake:
    return Mistake(
        "shift_left_out",
        wrong,
        ro="Ați folosit, se pare, relația danturii nedeplasate. Deplasarea de profil schimbă și această mărime.",
        en="This looks like the formula for unshifted teeth. The profile shift changes this size too.",
    )


def _no_two(wrong: str) -> Mistake:
    return Mistake(
        "flank_factor",
        wrong,
        ro="Se pare că lipsește un factor 2. Deplasarea de profil îngroașă dintele pe ambele flancuri.",
        en="A factor of 2 seems to be missing. The profile shift thickens the tooth on both flanks.",
    )


def once_on_diameter(wrong: str) -> Mistake:
    return Mistake(
        "height_once",
        wrong,
        ro="Înălțimea pare luată o singură dată. Un diametru trece prin dantură la ambele capete.",
        en="The height seems to be counted once. A diameter crosses the teeth at both its ends.",
    )


def no_clearance(wrong: str) -> Mistake:
    return Mistake(
        "clearance_left_out",
        wrong,
        ro="Se pare că lipsește jocul radial. Piciorul dintelui este mai înalt decât capul.",
        en="The tip clearance seems to be missing. The dedendum is deeper than the addendum is high.",
    )


@formula(ro="Unghiul de presiune în plan frontal", en="Transverse pressure angle")
def transverse_rack_angle(alpha_n: Degrees, beta: Degrees) -> Degrees:
    """
    >>> round(transverse_rack_angle(alpha_n=20, beta=15), 4)
    20.6469
    """
    return atan(tan(alpha_n) / cos(beta))


@formula(ro="Unghiul de angrenare, din distanța dintre axe", en="Working pressure angle from the centre distance")
def working_pressure_angle(a: Millimetres, aw: Millimetres, alpha_t: Degrees) -> Degrees:
    """
    >>> round(working_pressure_angle(a=159, aw=160, alpha_t=20), 4)
    20.9617
    """
    return acos(a * cos(alpha_t) / aw)


@formula(
    ro="Suma coeficienților de deplasare, la angrenare fără joc între flancuri",
    en="Sum of the shift coefficients, for a mesh without backlash",
    mistakes=[
        _no_two("(inv(alpha_w) - inv(alpha_t)) * (z1 + z2) / tan(alpha_n)"),
        Mistake(
            "involute_in_degrees",
            "(tan(alpha_w) - alpha_w - tan(alpha_t) + alpha_t) * (z1 + z2) / (2 * tan(alpha_n))",
            ro="În inv α = tg α − α, unghiul care se scade se ia în radiani. Se pare că a rămas în grade.",
            en="In inv α = tan α − α, the angle taken away is in radians. It seems to have stayed in degrees.",
        ),
    ],
)
def shift_sum(alpha_w: Degrees, alpha_t: Degrees, alpha_n: Degrees, z1: Number, z2: Number) -> Number:
    """The sum of the normal shift coefficients that gives a mesh without backlash.

    >>> round(shift_sum(alpha_w=20.961737, alpha_t=20, alpha_n=20, z1=19, z2=87), 5)
    0.34108
    """
    return (inv(alpha_w) - inv(alpha_t)) * (z1 + z2) / (2 * tan(alpha_n))


@formula(
    ro="Repartizarea sumei deplasărilor",
    en="Sharing out the sum of the shifts",
    mistakes=[
        Mistake(
            "split_reversed",
            "xs * z_other / (z + z_other)",
            ro="Deplasările celor două roți par schimbate între ele. Recitiți regula de repartizare din enunț.",
            en="The two gears' shifts seem to be swapped. Read again how the statement shares them out.",
        )
    ],
)
def shift_share(xs: Number, z: Number, z_other: Number) -> Number:
    """The share that is proportional to `z`: a gear's own teeth in a direct split, its mate's in an inverse one.

    >>> shift_share(xs=0.5, z=60, z_other=20)
    0.375
    """
    return xs * z / (z + z_other)


@formula(ro="Coeficientul deplasării în plan frontal", en="Transverse shift coefficient")
def transverse_shift(xn: Number, beta: Degrees) -> Number:
    """
    >>> round(transverse_shift(xn=0.67938, beta=15), 5)
    0.65623
    """
    return xn * cos(beta)


@formula(ro="Limita practică de subtăiere", en="Practical limit of undercut")
def least_shift(z: Number) -> Number:
    """The least shift coefficient that avoids a noticeable undercut, for the 20° rack with ha* = 1.

    It takes the real number of teeth, which is on the safe side for a helix.

    >>> round(least_shift(z=13), 4)
    0.0588
    """
    return (14 - z) / 17


@formula(
    ro="Involuta unghiului de angrenare",
    en="Involute of the working pressure angle",
    mistakes=[_no_two("(xn1 + xn2) * tan(alpha_n) / (z1 + z2) + inv(alpha_t)")],
)
def working_involute(xn1: Number, xn2: Number, z1: Number, z2: Number, alpha_n: Degrees, alpha_t: Degrees) -> Number:
    """
    >>> round(working_involute(xn1=0.5, xn2=-0.5, z1=20, z2=40, alpha_n=20, alpha_t=20), 6)
    0.014904
    """
    return 2 * (xn1 + xn2) * tan(alpha_n) / (z1 + z2) + inv(alpha_t)


@named(
    ro="Unghiul care are această involută, aflat prin încercări succesive sau prin interpolare în tabel.",
    en="The angle that has this involute, found by iteration or by interpolating in a table.",
    label="arcinv",
)
def inverse_involute(value: Number) -> Degrees:
    """
    >>> round(inverse_involute(0.0537515), 4)
    30.0
    """
    if value <= 0:
        raise BadValueError(NEGATIVE_INVOLUTE())
    # Both guesses lie above the root and the function is convex, so Newton's steps fall straight to it.
    angle = min(math.cbrt(3 * value), math.atan(value + pi / 2))
    for _ in range(40):
        step = (math.tan(angle) - angle - value) / math.tan(angle) ** 2
        if step < 1e-14:
            break
        angle -= step
    return math.degrees(angle)


@formula(ro="Trecerea de la cercurile de divizare la cele de rostogolire", en="From reference to working circles")
def working_size(d: Millimetres, alpha_t: Degrees, alpha_w: Degrees) -> Millimetres:
    """A working pitch diameter from the reference one; likewise the centre distance.

    >>> round(working_size(d=57, alpha_t=20, alpha_w=20.961737), 4)
    57.3585
    """
    return d * cos(alpha_t) / cos(alpha_w)


@formula(ro="Suma razelor de rostogolire", en="Sum of the working pitch radii")
def working_radii_sum(dw1: Millimetres, dw2: Millimetres) -> Millimetres:
    """
    >>> working_radii_sum(dw1=44.8, dw2=179.2)
    112.0
    """
    return (dw1 + dw2) / 2


@formula(ro="Diametrul cercului de bază", en="Base diameter")
def base_circle(d: Millimetres, alpha_t: Degrees) -> Millimetres:
    """
    >>> round(base_circle(d=100, alpha_t=20), 3)
    93.969
    """
    return d * cos(alpha_t)


@formula(
    ro="Diametrul de cap, fără scurtarea dinților",
    en="Tip diameter, not shortened",
    mistakes=[_no_shift("d + 2 * mn * ha_star"), once_on_diameter("d + mn * (ha_star + xn)")],
)
def shifted_tip_diameter(d: Millimetres, mn: Millimetres, ha_star: Number, xn: Number) -> Millimetres:
    """
    >>> shifted_tip_diameter(d=40, mn=2, ha_star=1, xn=0.5)
    46.0
    """
    return d + 2 * mn * (ha_star + xn)


@formula(
    ro="Diametrul de cap, scurtat pentru a păstra jocul radial",
    en="Tip diameter, shortened to keep the clearance",
    mistakes=[_no_shift("2 * aw - d_mate + 2 * mn * ha_star")],
)
def shortened_tip_diameter(
    aw: Millimetres, d_mate: Millimetres, mn: Millimetres, ha_star: Number, xn_mate: Number
) -> Millimetres:
    """
    >>> shortened_tip_diameter(aw=60, d_mate=80, mn=2, ha_star=1, xn_mate=-0.5)
    46.0
    """
    return 2 * aw - d_mate + 2 * mn * (ha_star - xn_mate)


@formula(
    ro="Diametrul de picior",
    en="Root diameter",
    mistakes=[
        _no_shift("d - 2 * mn * (ha_star + c_star)"),
        no_clearance("d - 2 * mn * (ha_star - xn)"),
        Mistake(
            "shift_sign",
            "d - 2 * mn * (ha_star + c_star + xn)",
            ro="Deplasarea pare luată cu semn schimbat. O deplasare pozitivă depărtează scula de axa roții.",
            en="The shift seems to have the wrong sign. A positive shift moves the tool away from the gear's axis.",
        ),
    ],
)
def shifted_root_diameter(d: Millimetres, mn: Millimetres, ha_star: Number, c_star: Number, xn: Number) -> Millimetres:
    """
    >>> shifted_root_diameter(d=40, mn=2, ha_star=1, c_star=0.25, xn=0.5)
    37.0
    """
    return d - 2 * mn * (ha_star + c_star - xn)


@formula(ro="Gradul de acoperire frontal", en="Transverse contact ratio")
def transverse_contact_ratio(
    da1: Millimetres,
    db1: Millimetres,
    da2: Millimetres,
    db2: Millimetres,
    aw: Millimetres,
    alpha_w: Degrees,
    mn: Millimetres,
    alpha_t: Degrees,
    beta: Degrees,
) -> Number:
    """The path of contact over the transverse base pitch.

    >>> round(transverse_contact_ratio(22, 18.794, 22, 18.794, aw=20, alpha_w=20, mn=1, alpha_t=20, beta=0), 2)
    1.56
    """
    twice_path = sqrt(da1**2 - db1**2) + sqrt(da2**2 - db2**2) - 2 * aw * sin(alpha_w)
    return twice_path * cos(beta) / (2 * pi * mn * cos(alpha_t))


@formula(ro="Coarda constantă", en="Constant chord", mistakes=[_no_shift("mn * pi / 2 * cos(alpha_n)**2")])
def constant_chord(mn: Millimetres, xn: Number, alpha_n: Degrees) -> Millimetres:
    """
    >>> round(constant_chord(mn=1, xn=0, alpha_n=20), 3)
    1.387
    """
    return mn * (pi / 2 * cos(alpha_n) ** 2 + xn * sin(2 * alpha_n))


@formula(ro="Înălțimea la coarda constantă", en="Height to the constant chord")
def constant_chord_height(da: Millimetres, d: Millimetres, scn: Millimetres, alpha_n: Degrees) -> Millimetres:
    """
    >>> round(constant_chord_height(da=22, d=20, scn=1.387, alpha_n=20), 3)
    0.748
    """
    return (da - d - scn * tan(alpha_n)) / 2


@formula(
    ro="Numărul de dinți cuprinși, pentru contact lângă cercul de rostogolire",
    en="Teeth to span, for contact near the working pitch circle",
)
def teeth_to_span(z: Number, xn: Number, alpha_w: Degrees, alpha_t: Degrees, alpha_n: Degrees, beta: Degrees) -> Number:
    """The number of teeth to span, before rounding. It takes cos β for the cosine of the base helix angle.

    >>> round(teeth_to_span(z=27, xn=0, alpha_w=20, alpha_t=20, alpha_n=20, beta=0), 6)
    3.5
    """
    return 0.5 + z / pi * (tan(alpha_w) / cos(beta) ** 2 - 2 * xn * tan(alpha_n) / z - inv(alpha_t))


@formula(
    ro="Cota peste dinți, în plan normal",
    en="Span over the teeth, in the normal plane",
    mistakes=[
        _no_shift("mn * cos(alpha_n) * ((N - 0.5) * pi + z * inv(alpha_t))"),
        Mistake(
            "involute_subtracted",
            "2 * xn * mn * sin(alpha_n) + mn * cos(alpha_n) * ((N - 0.5) * pi - z * inv(alpha_t))",
            ro="Termenul cu involuta pare scăzut. Pe cercul de bază dintele ocupă un unghi mai mare.",
            en="The involute term seems to be subtracted. A tooth takes up a wider angle at the base circle.",
        ),
    ],
)
def tooth_span(mn: Millimetres, z: Number, xn: Number, N: Number, alpha_n: Degrees, alpha_t: Degrees) -> Millimetres:
    """
    >>> round(tooth_span(mn=1, z=20, xn=0, N=3, alpha_n=20, alpha_t=20), 4)
    7.6604
    """
    return 2 * xn * mn * sin(alpha_n) + mn * cos(alpha_n) * ((N - 0.5) * pi + z * inv(alpha_t))


@named(
    ro="Angrenajul nu are subtăiere, interferență sau dinți ascuțiți și are un grad de acoperire suficient",
    en="The pair has no undercut, interference or pointed teeth, and has enough contact ratio",
)
def meshes_soundly(z1: Number, z2: Number, xn1: Number, xn2: Number, beta: Degrees) -> bool:
    """Whether a pair cut by the standard 20° rack runs well, with the tips shortened to keep the clearance.

    >>> meshes_soundly(19, 87, 0.28, 0.06, 0), meshes_soundly(10, 87, 0, 0, 0), meshes_soundly(12, 87, 1.1, 0, 0)
    (True, False, False)
    """
    alpha_t = transverse_rack_angle(20, beta)
    alpha_w = inverse_involute(working_involute(xn1, xn2, z1, z2, 20, alpha_t))
    aw = working_size(helical_diameter(1, z1 + z2, beta) / 2, alpha_t, alpha_w)
    circles = []
    for z, xn, z_mate, xn_mate in ((z1, xn1, z2, xn2), (z2, xn2, z1, xn1)):
        da = shortened_tip_diameter(aw, helical_diameter(1, z_mate, beta), 1, 1, xn_mate)
        db = base_circle(helical_diameter(1, z, beta), alpha_t)
        if xn <= least_shift(z) or da <= db or sqrt(da**2 - db**2) > 2 * aw * sin(alpha_w):
            return False
        tip = da * ((pi / 2 + 2 * xn * tan(20)) / z + inv(alpha_t) - inv(acos(db / da)))
        if tip * cos(beta) < _LEAST_TIP_THICKNESS:
            return False
        circles.append((da, db))
    return transverse_contact_ratio(*circles[0], *circles[1], aw, alpha_w, 1, alpha_t, beta) >= _LEAST_CONTACT_RATIO
