"""Friction variators, with no slip."""

from exercises.solver.quantities import Millimetres, Newtons, Number
from exercises.solver.registry import Mistake, formula


@formula(ro="Raportul de transmitere, din razele de contact", en="Ratio from the contact radii")
def radius_ratio(R1: Millimetres, R2: Millimetres) -> Number:
    """The ratio of a friction drive in which member 1 drives. An idler between the two does not change it.

    >>> radius_ratio(R1=60, R2=150)
    2.5
    """
    return R2 / R1


@formula(
    ro="Forța de apăsare necesară",
    en="Pressing force needed",
    mistakes=[
        *(
            Mistake(
                "safety_factor",
                wrong,
                ro="Verificați coeficientul de siguranță la patinare: el trebuie să mărească forța de apăsare.",
                en="Check the safety factor against slipping: it must raise the pressing force.",
            )
            for wrong in ("Ft / mu", "Ft / (c * mu)")
        ),
        Mistake(
            "friction_inverted",
            "c * Ft * mu",
            ro="Forța de frecare este doar o fracțiune din forța de apăsare. Verificați unde stă μ.",
            en="The friction force is only a fraction of the pressing force. Check where μ stands.",
        ),
    ],
)
def pressing_force(Ft: Newtons, mu: Number, c: Number) -> Newtons:
    """The normal force at which friction could carry c times the force Ft.

    >>> pressing_force(Ft=200, mu=0.25, c=1.5)
    1200.0
    """
    return c * Ft / mu


@formula(ro="Gama de reglare", en="Speed range")
def speed_range(imax: Number, imin: Number) -> Number:
    """The highest output speed over the lowest, at one input speed.

    >>> speed_range(imax=2.5, imin=0.5)
    5.0
    """
    return imax / imin
