"""Contact strength and heating of gears, in the course's form of ISO 6336-2.

K is the product of the load factors, and Z that of the elasticity, zone, contact ratio and helix factors.
"""

from math import cbrt

from exercises.solver.maths import cos, sin, sqrt
from exercises.solver.quantities import (
    Celsius,
    Degrees,
    HeatTransfer,
    Hours,
    Kilowatts,
    Megapascals,
    Millimetres,
    NewtonMillimetres,
    Number,
    RootMegapascals,
    Rpm,
    SquareMetres,
)
from exercises.solver.registry import Mistake, formula
from exercises.solver.transmission import hours_for_minutes


@formula(ro="Numărul ciclurilor de solicitare", en="Number of load cycles", mistakes=[hours_for_minutes("n * Lh")])
def load_cycles(n: Rpm, Lh: Hours) -> Number:
    """The number of load cycles of a tooth that meshes once a turn.

    >>> load_cycles(n=1000, Lh=6000)
    360000000
    """
    return 60 * n * Lh


@formula(
    ro="Tensiunea admisibilă de contact",
    en="Permissible contact stress",
    mistakes=[
        Mistake(
            "safety_factor",
            wrong,
            ro="Verificați coeficientul de siguranță: el trebuie să micșoreze tensiunea admisibilă.",
            en="Check the safety factor: it must lower the permissible stress.",
        )
        for wrong in ("sigma_Hlim * ZN * SH * Z", "sigma_Hlim * ZN * Z")
    ],
)
def permissible_contact_stress(sigma_Hlim: Megapascals, ZN: Number, SH: Number, Z: Number) -> Megapascals:
    """The permissible contact stress. Z is the product of the roughness, lubricant, size and hardness factors.

    >>> round(permissible_contact_stress(sigma_Hlim=1450, ZN=1.3, SH=1.2, Z=1), 2)
    1570.83
    """
    return sigma_Hlim * ZN / SH * Z


@formula(
    ro="Factorul înclinării danturii",
    en="Helix factor",
    mistakes=[
        Mistake(
            "root_forgotten",
            "cos(beta)",
            ro="Se pare că lipsește radicalul din factorul înclinării danturii.",
            en="The square root seems to be missing from the helix factor.",
        )
    ],
)
def helix_factor(beta: Degrees) -> Number:
    """
    >>> round(helix_factor(beta=16), 4)
    0.9804
    """
    return sqrt(cos(beta))


@formula(ro="Tensiunea de contact la angrenajul cilindric", en="Contact stress of a cylindrical pair")
def contact_stress(
    Mt1: NewtonMillimetres, K: Number, Z: RootMegapascals, u: Number, aw: Millimetres, b: Millimetres
) -> Megapascals:
    """
    >>> contact_stress(Mt1=100_000, K=1.5, Z=400, u=3, aw=100, b=40)
    800.0
    """
    return Z / aw * sqrt(Mt1 * K * (u + 1) ** 3 / (2 * b * u))


@formula(ro="Distanța dintre axe, din rezistența la contact", en="Centre distance from contact strength")
def least_centre_distance(
    Mt1: NewtonMillimetres, K: Number, Z: RootMegapascals, u: Number, sigma_HP: Megapascals, psi_a: Number
) -> Millimetres:
    """`contact_stress` solved for aw, with b = psi_a·aw.

    >>> round(least_centre_distance(Mt1=100_000, K=1.5, Z=400, u=3, sigma_HP=800, psi_a=0.4), 6)
    100.0
    """
    return (u + 1) * cbrt(Mt1 * K / (2 * psi_a * u) * (Z / sigma_HP) ** 2)


@formula(ro="Modulul frontal, din rezistența la contact", en="Transverse module from contact strength")
def least_module(
    Mt1: NewtonMillimetres, K: Number, Z: RootMegapascals, u: Number, sigma_HP: Megapascals, psi_m: Number, z1: Number
) -> Millimetres:
    """`contact_stress` solved for m, with b = psi_m·m.

    >>> round(least_module(Mt1=100_000, K=1.5, Z=400, u=3, sigma_HP=800, psi_m=16, z1=20), 6)
    2.5
    """
    return cbrt(2 * Mt1 * K / psi_m * (Z / (sigma_HP * z1)) ** 2 * ((u + 1) / u))


@formula(ro="Diametrul pinionului conic, din rezistența la contact", en="Bevel pinion diameter from contact strength")
def least_bevel_diameter(
    Mt1: NewtonMillimetres,
    K: Number,
    Z: RootMegapascals,
    u: Number,
    sigma_HP: Megapascals,
    psi_d: Number,
    delta1: Degrees,
) -> Millimetres:
    """The least outer pitch diameter of a bevel pinion, for shafts at 90° and b = psi_d·d1.

    >>> round(least_bevel_diameter(340_000, K=1.6875, Z=465.5, u=3, sigma_HP=1350, psi_d=0.5, delta1=18.43495), 2)
    74.04
    """
    return cbrt(2 * Mt1 * K / (psi_d * (1 - psi_d * sin(delta1)) ** 2 * u * sin(delta1)) * (Z / sigma_HP) ** 2)


@formula(
    ro="Puterea pierdută prin frecare",
    en="Power lost to friction",
    mistakes=[
        Mistake(
            "useful_for_lost",
            "eta * P1",
            ro="Se pare că ați folosit puterea utilă. Doar puterea pierdută se transformă în căldură.",
            en="It looks as if you used the useful power. Only the lost power turns into heat.",
        )
    ],
)
def lost_power(P1: Kilowatts, eta: Number) -> Kilowatts:
    """
    >>> lost_power(P1=4, eta=0.75)
    1.0
    """
    return (1 - eta) * P1


@formula(
    ro="Temperatura uleiului la echilibru termic",
    en="Oil temperature at thermal balance",
    mistakes=[
        Mistake(
            "ambient_forgotten",
            "1000 * Pp / (Kt * S * (1 + psi))",
            ro="Aceasta pare doar încălzirea uleiului față de aerul din jur, nu temperatura lui.",
            en="This looks like the oil's rise above the surrounding air, not its temperature.",
        )
    ],
)
def oil_temperature(Pp: Kilowatts, Kt: HeatTransfer, S: SquareMetres, psi: Number, t0: Celsius) -> Celsius:
    """The oil's temperature when the housing sheds the lost power Pp: to the air, and a share psi more to its base.

    >>> oil_temperature(Pp=1.3, Kt=10, S=2, psi=0.3, t0=20)
    70.0
    """
    return t0 + 1000 * Pp / (Kt * S * (1 + psi))
