"""Speed, torque and power along a drive. A ratio is the driving speed over the driven speed."""

from exercises.solver.maths import pi
from exercises.solver.quantities import Kilowatts, MetresPerSecond, Millimetres, NewtonMillimetres, Number, Rpm
from exercises.solver.registry import Mistake, formula


def hours_for_minutes(wrong: str) -> Mistake:
    return Mistake(
        "hours_for_minutes",
        wrong,
        ro="Turația este pe minut, iar durata este în ore. Aduceți-le la aceeași unitate de timp.",
        en="The speed is per minute and the life is in hours. Bring them to the same unit of time.",
    )


@formula(ro="Momentul de torsiune, din putere și turație", en="Torque from power and speed")
def torque(P: Kilowatts, n: Rpm) -> NewtonMillimetres:
    """The torque that carries a power at a speed, from P = Mt·ω with ω = π·n/30.

    >>> round(torque(P=7.5, n=1450))
    49393
    """
    return 30 * P / (pi * n) * 10**6


@formula(ro="Puterea, din momentul de torsiune și turație", en="Power from torque and speed")
def power(Mt: NewtonMillimetres, n: Rpm) -> Kilowatts:
    """
    >>> round(power(Mt=25_000, n=1500), 2)
    3.93
    """
    return Mt * pi * n / (30 * 10**6)


@formula(ro="Raportul de transmitere, din numerele de dinți", en="Ratio from the numbers of teeth")
def tooth_ratio(z1: Number, z2: Number) -> Number:
    """The ratio of a pair in which gear 1 drives. For a worm, z1 counts its starts.

    >>> tooth_ratio(z1=20, z2=60)
    3.0
    """
    return z2 / z1


@formula(ro="Turația arborelui condus", en="Speed of the driven shaft")
def driven_speed(n1: Rpm, i: Number) -> Rpm:
    """
    >>> driven_speed(n1=1500, i=4)
    375.0
    """
    return n1 / i


@formula(ro="Turația arborelui conducător", en="Speed of the driving shaft")
def driving_speed(n2: Rpm, i: Number) -> Rpm:
    """
    >>> driving_speed(n2=60, i=50)
    3000
    """
    return n2 * i


@formula(ro="Puterea la arborele condus", en="Power at the driven shaft")
def driven_power(P1: Kilowatts, eta: Number) -> Kilowatts:
    """
    >>> driven_power(P1=4, eta=0.75)
    3.0
    """
    return P1 * eta


@formula(ro="Puterea la arborele conducător", en="Power at the driving shaft")
def driving_power(P2: Kilowatts, eta: Number) -> Kilowatts:
    """
    >>> driving_power(P2=3, eta=0.75)
    4.0
    """
    return P2 / eta


@formula(ro="Momentul de torsiune la arborele condus", en="Torque on the driven shaft")
def driven_torque(Mt1: NewtonMillimetres, i: Number, eta: Number) -> NewtonMillimetres:
    """
    >>> driven_torque(Mt1=40_000, i=50, eta=0.85)
    1700000.0
    """
    return Mt1 * i * eta


@formula(ro="Momentul de torsiune la arborele conducător", en="Torque on the driving shaft")
def driving_torque(Mt2: NewtonMillimetres, i: Number, eta: Number) -> NewtonMillimetres:
    """
    >>> driving_torque(Mt2=1_700_000, i=50, eta=0.85)
    40000.0
    """
    return Mt2 / (i * eta)


@formula(ro="Viteza periferică", en="Surface speed")
def surface_speed(d: Millimetres, n: Rpm) -> MetresPerSecond:
    """
    >>> round(surface_speed(d=50, n=350), 3)
    0.916
    """
    return pi * d * n / (60 * 1000)


@formula(
    ro="Raportul de transmitere total",
    en="Overall ratio",
    mistakes=[
        Mistake(
            "ratios_added",
            "i1 + i2",
            ro="Rapoartele treptelor așezate una după alta nu se adună: fiecare reduce turația primită de la cealaltă.",
            en="The ratios of stages in series do not add up: each one divides the speed that it receives.",
        )
    ],
)
def overall_ratio(i1: Number, i2: Number) -> Number:
    """
    >>> overall_ratio(i1=5, i2=4)
    20
    """
    return i1 * i2


@formula(ro="Raportul unei trepte, din raportul total", en="Ratio of one stage, from the overall ratio")
def remaining_ratio(iR: Number, i: Number) -> Number:
    """The ratio of one stage of two, where the other has the ratio i.

    >>> remaining_ratio(iR=12, i=3)
    4.0
    """
    return iR / i


@formula(
    ro="Raportul cu semn al unui angrenaj exterior",
    en="Signed ratio of an external pair",
    mistakes=[
        Mistake(
            "sign_forgotten",
            "z2 / z1",
            ro="Raportul se cere cu semn. Comparați sensurile de rotație ale celor două roți.",
            en="The ratio is asked for with its sign. Compare the ways in which the two gears turn.",
        )
    ],
)
def signed_external_ratio(z1: Number, z2: Number) -> Number:
    """The signed ratio of an external pair. It is negative, since the two gears turn opposite ways.

    >>> signed_external_ratio(z1=19, z2=95)
    -5.0
    """
    return -z2 / z1


@formula(ro="Turația, din putere și momentul de torsiune", en="Speed from power and torque")
def speed_from_power(P: Kilowatts, Mt: NewtonMillimetres) -> Rpm:
    """
    >>> round(speed_from_power(P=7.5, Mt=49_393))
    1450
    """
    return 30 * P / (pi * Mt) * 10**6


@formula(ro="Raportul de transmitere, din momentele de torsiune", en="Ratio from the torques")
def ratio_from_torques(Mt1: NewtonMillimetres, Mt2: NewtonMillimetres, eta: Number) -> Number:
    """
    >>> ratio_from_torques(Mt1=40_000, Mt2=1_700_000, eta=0.85)
    50.0
    """
    return Mt2 / (Mt1 * eta)
