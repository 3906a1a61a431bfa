"""Open belt drives, with no slip: their geometry, their grip and the load on a toothed belt."""

from exercises.solver.maths import asin, cos, exp, pi, sin
from exercises.solver.mesh_forces import tangential_force
from exercises.solver.quantities import Degrees, Megapascals, Millimetres, NewtonMillimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


@formula(ro="Diametrul roții conduse", en="Diameter of the driven wheel")
def driven_diameter(D1: Millimetres, i: Number) -> Millimetres:
    """
    >>> driven_diameter(D1=100, i=2.5)
    250.0
    """
    return D1 * i


@formula(ro="Diametrul roții conducătoare", en="Diameter of the driving wheel")
def driving_diameter(D2: Millimetres, i: Number) -> Millimetres:
    """
    >>> driving_diameter(D2=250, i=2.5)
    100.0
    """
    return D2 / i


@formula(
    ro="Unghiul dintre ramurile curelei",
    en="Angle between the strands",
    mistakes=[
        Mistake(
            "half_angle",
            "asin(abs(D2 - D1) / (2 * A))",
            ro="Se pare că ați luat unghiul dintre o ramură și linia centrelor drept unghi dintre cele două ramuri.",
            en="It looks as if you took one strand's angle to the line of centres for the angle between the strands.",
        ),
        Mistake(
            "diameter_for_radius",
            "2 * asin(abs(D2 - D1) / A)",
            ro="În triunghiul format de linia centrelor și o paralelă la ramură intră razele roților, nu diametrele.",
            en="The triangle made by the line of centres and a parallel to the strand holds radii, not diameters.",
        ),
    ],
)
def strand_angle(D1: Millimetres, D2: Millimetres, A: Millimetres) -> Degrees:
    """
    >>> round(strand_angle(D1=100, D2=500, A=400), 6)
    60.0
    """
    return 2 * asin(abs(D2 - D1) / (2 * A))


def _wrong_pulley(wrong: str) -> Mistake:
    return Mistake(
        "wrong_pulley",
        wrong,
        ro="Se pare că ați luat unghiul de înfășurare al celeilalte roți. Urmăriți pe desen arcul cuprins de curea.",
        en="It looks as if you took the other pulley's wrap angle. Follow the arc that the belt covers in the drawing.",
    )


@formula(
    ro="Unghiul de înfășurare pe roata mică",
    en="Wrap angle on the smaller pulley",
    mistakes=[_wrong_pulley("180 + gamma")],
)
def small_wrap(gamma: Degrees) -> Degrees:
    """
    >>> small_wrap(gamma=20)
    160
    """
    return 180 - gamma


@formula(
    ro="Unghiul de înfășurare pe roata mare",
    en="Wrap angle on the larger pulley",
    mistakes=[_wrong_pulley("180 - gamma")],
)
def large_wrap(gamma: Degrees) -> Degrees:
    """
    >>> large_wrap(gamma=20)
    200
    """
    return 180 + gamma


@formula(ro="Lungimea unei ramuri", en="Length of one strand")
def strand_length(A: Millimetres, gamma: Degrees) -> Millimetres:
    """
    >>> round(strand_length(A=400, gamma=60), 1)
    346.4
    """
    return A * cos(gamma / 2)


@formula(
    ro="Lungimea arcului înfășurat",
    en="Length of the wrapped arc",
    mistakes=[
        Mistake(
            "diameter_for_radius",
            "pi * D * beta / 180",
            ro="Lungimea unui arc este raza, nu diametrul, înmulțită cu unghiul în radiani.",
            en="An arc's length is the radius, not the diameter, times the angle in radians.",
        )
    ],
)
def wrapped_length(D: Millimetres, beta: Degrees) -> Millimetres:
    """
    >>> round(wrapped_length(D=100, beta=180), 2)
    157.08
    """
    return pi * D * beta / 360


@formula(
    ro="Coeficientul de frecare redus al curelei trapezoidale",
    en="Effective friction coefficient of a V-belt",
    mistakes=[
        Mistake(
            "full_wedge_angle",
            "mu / sin(alpha)",
            ro="α este unghiul dintre cele două flancuri. Ce unghi face un singur flanc cu planul de simetrie?",
            en="α is the angle between the two flanks. What angle does one flank make with the plane of symmetry?",
        ),
        *(
            Mistake(
                "wedge_projection",
                wrong,
                ro="Refaceți echilibrul radial al curelei: efectul de pană mărește mult apăsarea pe flancuri.",
                en="Redo the belt's radial equilibrium: the wedge greatly increases the force on the flanks.",
            )
            for wrong in ("mu * sin(alpha / 2)", "mu / cos(alpha / 2)")
        ),
    ],
)
def wedge_friction(mu: Number, alpha: Degrees) -> Number:
    """The friction coefficient that a V-belt's wedge gives. Radial friction on the flanks is neglected.

    >>> round(wedge_friction(mu=0.3, alpha=60), 6)
    0.6
    """
    return mu / sin(alpha / 2)


@formula(ro="Numărul mediu de dinți în angrenare", en="Mean number of teeth in mesh")
def teeth_in_mesh(z: Number, beta: Degrees) -> Number:
    """
    >>> teeth_in_mesh(z=24, beta=150)
    10.0
    """
    return z * beta / 360


@formula(
    ro="Forța utilă",
    en="Effective pull",
    mistakes=[
        Mistake(
            "diameter_for_radius",
            "Mt / D",
            ro="Se pare că ați luat diametrul drept braț al forței. Brațul se măsoară de la axa roții.",
            en="It looks as if you took the diameter as the force's arm. The arm is measured from the wheel's axis.",
        )
    ],
)
def useful_force(Mt: NewtonMillimetres, D: Millimetres) -> Newtons:
    """The pull that a belt, a chain or a friction contact passes on.

    >>> useful_force(Mt=30_000, D=100)
    600.0
    """
    return tangential_force(Mt, D)


@formula(
    ro="Tensiunea de forfecare la baza dintelui curelei",
    en="Shear stress at the root of a belt tooth",
    mistakes=[
        Mistake(
            "one_tooth",
            "Fu / (Sd * b)",
            ro="Se pare că ați încărcat un singur dinte cu toată forța utilă. Câți dinți o preiau?",
            en="It looks as if you put the whole effective pull on one tooth. How many teeth share it?",
        )
    ],
)
def belt_tooth_shear(Fu: Newtons, ze: Number, Sd: Millimetres, b: Millimetres) -> Megapascals:
    """
    >>> belt_tooth_shear(Fu=600, ze=10, Sd=6, b=25)
    0.4
    """
    return Fu / (ze * Sd * b)


@formula(ro="Lungimea primitivă a curelei", en="Pitch length of the belt")
def belt_length(Lr: Millimetres, L1: Millimetres, L2: Millimetres) -> Millimetres:
    """The length of a belt: two strands of length Lr, and the arcs on the two pulleys.

    >>> belt_length(Lr=400, L1=150, L2=550)
    1500
    """
    return 2 * Lr + L1 + L2


@formula(
    ro="Raportul forțelor din ramuri, la limita patinării", en="Ratio of the strand forces, on the point of slipping"
)
def grip_ratio(mu: Number, beta: Degrees) -> Number:
    """The greatest ratio of the strand forces, by Euler's relation, with centrifugal force neglected.

    >>> round(grip_ratio(mu=0.3, beta=180), 3)
    2.566
    """
    return exp(mu * pi * beta / 180)


@formula(ro="Forța din ramura activă", en="Force in the tight strand")
def tight_strand_force(Fu: Newtons, m: Number) -> Newtons:
    """The force in the tight strand, where the strand forces differ by Fu and stand in the ratio m > 1.

    >>> tight_strand_force(Fu=600, m=3)
    900.0
    """
    return Fu * m / (m - 1)


@formula(ro="Forța din ramura pasivă", en="Force in the slack strand")
def slack_strand_force(Fu: Newtons, m: Number) -> Newtons:
    """
    >>> slack_strand_force(Fu=600, m=3)
    300.0
    """
    return Fu / (m - 1)
