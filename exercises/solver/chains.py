"""Roller chains (ISO 606)."""

from exercises.solver.maths import cos, pi, sin
from exercises.solver.quantities import Megapascals, Millimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


@formula(ro="Diametrul de divizare al roții de lanț", en="Pitch diameter of a sprocket")
def sprocket_diameter(p: Millimetres, z: Number) -> Millimetres:
    """
    >>> round(sprocket_diameter(p=12.7, z=19), 2)
    77.16
    """
    return p / sin(180 / z)


@formula(
    ro="Presiunea dintre bolț și bucșă",
    en="Pressure between pin and bush",
    mistakes=[
        *(
            Mistake(
                "service_factor",
                wrong,
                ro="Verificați coeficientul de exploatare: el mărește forța de calcul.",
                en="Check the service factor: it raises the design force.",
            )
            for wrong in ("F / (a * d)", "F / (ke * a * d)")
        ),
        *(
            Mistake(
                "projected_area",
                wrong,
                ro="Presiunea se calculează pe proiecția suprafeței de contact, nu pe suprafața cilindrică.",
                en="The pressure is taken on the projection of the contact surface, not on the cylinder itself.",
            )
            for wrong in ("ke * F / (pi * a * d)", "2 * ke * F / (pi * a * d)")
        ),
    ],
)
def joint_pressure(F: Newtons, ke: Number, a: Millimetres, d: Millimetres) -> Megapascals:
    """The pressure on the projected area of a pin of diameter d in a bush of length a.

    >>> joint_pressure(F=1000, ke=1.5, a=15, d=5)
    20.0
    """
    return ke * F / (a * d)


@formula(ro="Neuniformitatea vitezei lanțului", en="Variation of the chain's speed")
def chain_speed_variation(z: Number) -> Number:
    """The polygon effect: the greatest speed less the least, as a share of the greatest.

    >>> round(chain_speed_variation(z=6), 3)
    0.134
    """
    return 1 - cos(180 / z)


@formula(ro="Numărul de zale, înainte de rotunjire", en="Number of links, before rounding")
def chain_links(A: Millimetres, p: Millimetres, z1: Number, z2: Number) -> Number:
    """The number of links for the centre distance A, with the strands at a small angle to the line of centres.

    >>> chain_links(A=400, p=10, z1=20, z2=20)
    100.0
    """
    return 2 * A / p + (z1 + z2) / 2 + (z2 - z1) ** 2 * p / (4 * pi**2 * A)
