"""Loads and basic rating life of rolling bearings (ISO 281), alone or in a pair mounted in X or O."""

from exercises.solver.quantities import Hours, MillionRevolutions, Newtons, Number, Rpm
from exercises.solver.registry import Mistake, formula
from exercises.solver.transmission import hours_for_minutes


@formula(
    ro="Forța axială indusă de sarcina radială",
    en="Axial force induced by the radial load",
    mistakes=[
        Mistake(
            "induced_factor",
            "Fr / Y",
            ro="Verificați forțele axiale induse: comparați relația folosită cu cea din enunț.",
            en="Check the induced axial forces: compare the relation you used with the one in the statement.",
        )
    ],
)
def induced_axial_force(Fr: Newtons, Y: Number) -> Newtons:
    """The induced axial force, by the rule for tapered rollers. The course keeps it for angular-contact balls too.

    >>> induced_axial_force(Fr=3200, Y=1.6)
    1000.0
    """
    return 0.5 * Fr / Y


@formula(
    ro="Sarcina axială a unui rulment dintr-o pereche",
    en="Axial load on one bearing of a pair",
    mistakes=[
        Mistake(
            "induced_forgotten",
            "max(K, 0)",
            ro="Verificați sarcina axială a rulmentului: pe lângă forțele exterioare, contează și forțele induse "
            "în cei doi rulmenți.",
            en="Check the bearing's axial load: besides the external thrust, the forces induced in both bearings "
            "count.",
        ),
        Mistake(
            "thrust_sense",
            "max(other - K, own)",
            ro="Verificați sensul fiecărei forțe axiale și ce rulment o oprește în acest montaj.",
            en="Check which way each axial force points, and which bearing stops it in this mounting.",
        ),
    ],
)
def paired_axial_load(own: Newtons, other: Newtons, K: Newtons) -> Newtons:
    """The axial load on one bearing of a pair.

    `own` and `other` are the two induced forces. The external thrust K is positive if this bearing stops it.

    >>> paired_axial_load(own=500, other=800, K=300), paired_axial_load(own=800, other=500, K=-300)
    (1100, 800)
    """
    return other + K if other + K > own else own


@formula(
    ro="Sarcina dinamică echivalentă",
    en="Equivalent dynamic load",
    mistakes=[
        Mistake(
            "wrong_side_of_e",
            "X * Fr + Y * Fa if Fa <= e * Fr else Fr",
            ro="Comparați din nou Fa/Fr cu e: de această comparație depinde dacă sarcina axială intră în calcul.",
            en="Compare Fa/Fr with e again: that comparison decides whether the axial load counts.",
        )
    ],
)
def equivalent_load(Fr: Newtons, Fa: Newtons, e: Number, X: Number, Y: Number) -> Newtons:
    """The equivalent dynamic load. Fa/Fr ≤ e is written as a product, so that a pure thrust has a value too.

    >>> equivalent_load(1000, 300, e=0.37, X=0.4, Y=1.6), equivalent_load(1000, 500, e=0.37, X=0.4, Y=1.6)
    (1000, 1200.0)
    """
    return Fr if Fa <= e * Fr else X * Fr + Y * Fa


@formula(ro="Exponentul durabilității", en="Life exponent")
def life_exponent(kind: str) -> Number:
    """
    >>> life_exponent("ball"), round(life_exponent("roller"), 3)
    (3, 3.333)
    """
    return 3 if kind == "ball" else 10 / 3


@formula(ro="Durabilitatea nominală", en="Basic rating life")
def rating_life(C: Newtons, P: Newtons, p: Number) -> MillionRevolutions:
    """
    >>> rating_life(C=30_000, P=5_000, p=3)
    216.0
    """
    return (C / P) ** p  # type: ignore[no-any-return]


@formula(ro="Durata de funcționare, în ore", en="Life in hours", mistakes=[hours_for_minutes("10**6 * L / n")])
def life_in_hours(L: MillionRevolutions, n: Rpm) -> Hours:
    """
    >>> life_in_hours(L=216, n=600)
    6000.0
    """
    return 10**6 * L / (60 * n)


@formula(
    ro="Durabilitatea, în milioane de rotații",
    en="Life in millions of revolutions",
    mistakes=[hours_for_minutes("n * Lh / 10**6")],
)
def life_in_revolutions(n: Rpm, Lh: Hours) -> MillionRevolutions:
    """
    >>> life_in_revolutions(n=600, Lh=6000)
    216.0
    """
    return 60 * n * Lh / 10**6


@formula(ro="Sarcina dinamică de bază necesară", en="Required dynamic load rating")
def required_rating(P: Newtons, L: MillionRevolutions, p: Number) -> Newtons:
    """
    >>> round(required_rating(P=5_000, L=216, p=3))
    30000
    """
    return P * L ** (1 / p)  # type: ignore[no-any-return]


@formula(ro="Sarcina dinamică echivalentă capabilă", en="Largest equivalent dynamic load")
def bearable_load(C: Newtons, L: MillionRevolutions, p: Number) -> Newtons:
    """
    >>> round(bearable_load(C=30_000, L=216, p=3))
    5000
    """
    return C / L ** (1 / p)  # type: ignore[no-any-return]
