"""Directions of spins, mesh forces and their moments, in one right-handed frame.

`spin` is a gear's angular-velocity vector. `toward` points from the driving gear's axis to the mesh point,
and `arm` does the same for whichever gear is meant. `apex` points from a bevel pinion to its cone apex.

The driving gear's forces follow from these. The driven gear's are their `reaction`:

    stage         Ft2             Fr2             Fa2             arm of gear 2
    cylindrical   reaction(Ft1)   reaction(Fr1)   reaction(Fa1)   wheel_arm(toward)
    bevel         reaction(Ft1)   reaction(Fa1)   reaction(Fr1)   bevel_wheel_arm(apex)
    worm          reaction(Fa1)   reaction(Fr1)   reaction(Ft1)   wheel_arm(toward)
"""

from exercises.messages import BadValueError, Wording
from exercises.solver.quantities import Newtons, Number
from exercises.solver.registry import named
from exercises.solver.vectors import cross, dot, scaled, vector, word

PARALLEL = Wording(
    "solver.parallel",
    en="{original}",
    ro="sensurile {first} și {second} sunt pe aceeași axă, dar aici trebuie să fie perpendiculare",
)
CROSSED_THRUSTS = Wording(
    "solver.crossed_thrusts",
    en="forces along {first} and {second} cannot both be axial forces of one shaft",
    ro="forțele după {first} și {second} nu pot fi amândouă forțe axiale ale aceluiași arbore",
)
NO_SUCH_SIDE = Wording(
    "solver.no_such_side",
    en="an axis has sides 1 to 4, not {side:g}",
    ro="sensurile perpendiculare pe o axă sunt numerotate de la 1 la 4, nu {side:g}",
)
NOT_A_HAND = Wording(
    "solver.not_a_hand",
    en='"{hand}" is not a hand; a helix is "right" or "left"',
    ro="„{hand}” nu este un sens de înclinare; scrieți „right” (dreapta) sau „left” (stânga)",
)
APEX_OFF_AXIS = Wording(
    "solver.apex_off_axis",
    en="the cone apex cannot lie toward {apex}, off the axis of a pinion that spins about {spin}",
    ro="vârful conului nu poate fi spre {apex}, în afara axei unui pinion care se rotește în jurul lui {spin}",
)


@named(ro="Aceeași direcție, în sens opus.", en="The same line, the opposite way.")
def opposite(direction: str) -> str:
    return word(scaled(vector(direction), -1))


@named(
    ro="Acțiune și reacțiune: forța de pe o roată este opusă perechii ei de pe roata conjugată.",
    en="Action and reaction: a force on one gear is opposite to its counterpart on the mating gear.",
)
def reaction(force: str) -> str:
    return opposite(force)


@named(
    ro="Punctul de angrenare se deplasează după v = ω × r, cu r dus de la axa roții la acest punct.",
    en="The mesh point moves along v = ω × r, where r runs from the gear's axis to that point.",
)
def mesh_velocity(spin: str, arm: str) -> str:
    """
    >>> mesh_velocity("+x", "+y")
    '+z'
    """
    return _product(spin, arm, f"the mesh point cannot lie toward {arm}, on the axis of a gear that spins about {spin}")


@named(
    ro="Pe roata conducătoare, forța tangențială se opune mișcării: este opusă vitezei v = ω × r a punctului de "
    "angrenare.",
    en="On a driving gear the tangential force resists the motion: it is opposite to the mesh point's velocity "
    "v = ω × r.",
)
def tangential_direction(spin: str, toward: str) -> str:
    return opposite(mesh_velocity(spin, toward))


@named(
    ro="Pe roata condusă, forța tangențială produce mișcarea: are sensul vitezei v = ω × r a punctului de angrenare.",
    en="On a driven gear the tangential force causes the motion: it follows the mesh point's velocity v = ω × r.",
)
def driven_tangential_direction(spin: str, arm: str) -> str:
    """The direction of a driven gear's tangential force, from that gear's own spin and arm."""
    return mesh_velocity(spin, arm)


@named(
    ro="Forța radială este îndreptată de la punctul de angrenare spre axa roții pe care acționează.",
    en="The radial force points from the mesh point to the axis of the gear it acts on.",
)
def radial_direction(arm: str) -> str:
    return opposite(arm)


@named(
    ro="Pe roata conducătoare sau pe melc, forța axială are sensul lui ω la înclinarea spre dreapta și sens opus "
    "la înclinarea spre stânga.",
    en="On a driving gear or a worm, the axial force points along ω for a right hand and against ω for a left hand.",
)
def axial_direction(spin: str, hand: str) -> str:
    return word(scaled(vector(spin), _hand_sign(hand)))


@named(
    ro="Roțile unui angrenaj cilindric exterior sau conic au dinții înclinați în sensuri opuse.",
    en="The gears of an external cylindrical pair or a bevel pair have opposite hands.",
)
def mating_hand(hand: str) -> str:
    return "left" if _hand_sign(hand) > 0 else "right"


@named(
    ro="Punctul de angrenare se află între axe, deci vectorii r ai celor două roți au sensuri opuse.",
    en="The mesh point lies between the axes, so the two gears' vectors r point opposite ways.",
)
def wheel_arm(toward: str) -> str:
    """The direction from the axis of a cylindrical wheel or a worm wheel to the mesh point."""
    return opposite(toward)


@named(
    ro="Axa roții conice trece prin vârful conurilor, deci punctul de angrenare se află de partea pinionului.",
    en="The bevel wheel's axis passes through the cone apex, so the mesh point lies on the pinion's side of it.",
)
def bevel_wheel_arm(apex: str) -> str:
    return opposite(apex)


@named(
    ro="Roțile unui angrenaj cilindric exterior se rotesc în sensuri opuse.",
    en="The gears of an external cylindrical pair turn opposite ways.",
)
def cylindrical_wheel_spin(spin: str) -> str:
    return opposite(spin)


@named(
    ro="Roțile conice au aceeași viteză în punctul de angrenare: dacă un vector ω este îndreptat spre vârful "
    "conurilor, celălalt este îndreptat dinspre vârf.",
    en="Bevel gears share the mesh point's velocity: if one ω points toward the cone apex, the other points away.",
)
def bevel_wheel_spin(spin: str, toward: str, apex: str) -> str:
    _check_apex(spin, apex)
    return moment_direction(bevel_wheel_arm(apex), mesh_velocity(spin, toward))


@named(
    ro="Roata melcată se rotește în sensul forței ei tangențiale, care este opusă forței axiale a melcului. "
    "Aceasta are sensul lui ω la o elice pe dreapta și sens opus la una pe stânga.",
    en="The worm wheel turns the way its tangential force pushes it, and that force opposes the worm's axial force. "
    "The latter points along ω for a right-hand thread, and against ω for a left-hand one.",
)
def worm_wheel_spin(spin: str, toward: str, hand: str) -> str:
    mesh_velocity(spin, toward)  # Refuses a mesh point on the worm's axis, in those words.
    return moment_direction(wheel_arm(toward), reaction(axial_direction(spin, hand)))


@named(
    ro="La dinți drepți, forța axială împinge pinionul conic dinspre vârful conului spre baza lui.",
    en="With straight teeth, the axial force pushes the bevel pinion away from the cone apex.",
)
def bevel_axial_direction(apex: str) -> str:
    return opposite(apex)


@named(
    ro="s = +1 dacă regula înclinării (dreapta: sensul lui ω; stânga: opus) împinge pinionul dinspre vârful conului, "
    "altfel s = −1.",
    en="s = +1 if the hand rule (right: along ω; left: against it) pushes the pinion away from the apex, else s = −1.",
    label="s",
)
def spiral_sign(spin: str, hand: str, apex: str) -> Number:
    """The sign of the sin β terms in a spiral bevel pinion's axial and radial forces."""
    _check_apex(spin, apex)
    return float(dot(vector(axial_direction(spin, hand)), vector(bevel_axial_direction(apex))))


@named(
    ro="O valoare pozitivă păstrează sensul presupus al forței; una negativă îl inversează.",
    en="A positive value keeps the force's assumed direction; a negative one reverses it.",
)
def signed_direction(assumed: str, force: Newtons) -> str:
    return word(scaled(vector(assumed), -1 if force < 0 else 1))


@named(
    ro="Redusă la axa arborelui, forța adaugă momentul M = r × F (regula mâinii drepte), cu r dus de la axă la "
    "punctul de angrenare.",
    en="Moved to the shaft's axis, a force adds the moment M = r × F (right-hand rule), where r runs from the axis to "
    "the mesh point.",
)
def moment_direction(arm: str, force: str) -> str:
    return _product(
        arm, force, f"a force along {force} at an arm along {arm} passes through the axis: it has no moment"
    )


@named(
    ro="Forțele axiale de pe același arbore se adună dacă au același sens și se scad dacă au sensuri opuse.",
    en="Axial forces on one shaft add up if they point the same way, and offset each other if they are opposed.",
)
def thrust_relation(first: str, second: str) -> str:
    """How two axial forces on one shaft point: `"same"` or `"opposed"`."""
    alignment = dot(vector(first), vector(second))
    if alignment == 0:
        raise BadValueError(CROSSED_THRUSTS(first=first, second=second))
    return "same" if alignment > 0 else "opposed"


@named(ro="Două direcții sunt perpendiculare sau nu.", en="Whether two directions are at right angles.")
def at_right_angles(first: str, second: str) -> bool:
    """
    >>> at_right_angles("+x", "-z"), at_right_angles("+x", "-x")
    (True, False)
    """
    return dot(vector(first), vector(second)) == 0


@named(ro="Unul dintre cele patru sensuri perpendiculare pe o axă.", en="One of the four directions square to an axis.")
def side_of(axis: str, side: Number) -> str:
    """One of the directions square to an axis, numbered 1 to 4, so that a layout can be drawn at random.

    >>> [side_of("-y", side) for side in (1, 2, 3, 4)]
    ['+x', '-x', '+z', '-z']
    """
    if side not in (1, 2, 3, 4):
        raise BadValueError(NO_SUCH_SIDE(side=side))
    sides = [sign + letter for letter in "xyz" for sign in "+-" if at_right_angles(axis, sign + letter)]
    return sides[int(side) - 1]


def _product(first: str, second: str, if_parallel: str) -> str:
    product = cross(vector(first), vector(second))
    if not any(product):
        raise BadValueError(PARALLEL(first=first, second=second, original=if_parallel))
    return word(product)


def _hand_sign(hand: str) -> int:
    if hand not in ("right", "left"):
        raise BadValueError(NOT_A_HAND(hand=hand))
    return 1 if hand == "right" else -1


def _check_apex(spin: str, apex: str) -> None:
    if dot(vector(spin), vector(apex)) == 0:
        raise BadValueError(APEX_OFF_AXIS(apex=apex, spin=spin))
