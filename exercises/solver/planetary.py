"""A simple planetary set: a sun of z1 teeth, planets of zs, a ring of z2, and no profile shift."""

from exercises.solver.quantities import Number
from exercises.solver.registry import Mistake, formula


@formula(
    ro="Raportul de transmitere cu portsatelitul oprit",
    en="Ratio with the carrier held",
    mistakes=[
        Mistake(
            "sign_forgotten",
            "z2 / z1",
            ro="Verificați semnul raportului interior: un angrenaj exterior inversează rotația, unul interior nu.",
            en="Check the sign with the carrier held: an external mesh reverses the spin, an internal one does not.",
        )
    ],
)
def carrier_held_ratio(z1: Number, z2: Number) -> Number:
    """The ratio from sun to ring with the carrier held. The planets are idlers, so their teeth cancel.

    >>> carrier_held_ratio(z1=27, z2=81)
    -3.0
    """
    return -z2 / z1


@formula(
    ro="Relația lui Willis, cu coroana fixă",
    en="Willis's equation, with the ring held",
    mistakes=[
        Mistake(
            "fixed_axes",
            "-i0",
            ro="Acesta pare raportul unei transmisii cu axe fixe. Aici axele sateliților se rotesc cu portsatelitul.",
            en="This looks like the ratio of a train with fixed axes. Here the planets' axes turn with the carrier.",
        )
    ],
)
def sun_to_carrier_ratio(i0: Number) -> Number:
    """The ratio from sun to carrier, from (n1 - nH)/(n2 - nH) = i0 with n2 = 0.

    >>> sun_to_carrier_ratio(i0=-3)
    4
    """
    return 1 - i0


@formula(ro="Condiția de montaj a sateliților echidistanți", en="Assembly condition for equally spaced planets")
def assembly_quotient(z1: Number, z2: Number, ns: Number) -> Number:
    """The quotient that must be a whole number if ns planets are to be put in, equally spaced.

    >>> assembly_quotient(z1=27, z2=81, ns=3)
    36.0
    """
    return (z1 + z2) / ns
