"""Fatigue of a rotating shaft, by Soderberg's line for each kind of stress and the ellipse that joins the two.

docs/reducer-project.md names the sources.
"""

from math import cbrt

from exercises.solver.maths import pi, sqrt
from exercises.solver.quantities import CubicMillimetres, Megapascals, Millimetres, NewtonMillimetres, Number
from exercises.solver.registry import Mistake, formula


def _keyway_forgotten(wrong: str) -> Mistake:
    return Mistake(
        "keyway_forgotten",
        wrong,
        ro="Se pare că ați luat secțiunea plină. Canalul de pană îi micșorează modulul de rezistență.",
        en="It looks as if you took the full section. The keyway lowers its modulus.",
    )


@formula(ro="Diametrul minim, din torsiune", en="Least diameter for torsion")
def torsion_diameter(Mt: NewtonMillimetres, tau_at: Megapascals) -> Millimetres:
    """
    >>> round(torsion_diameter(Mt=502_655, tau_at=40), 3)
    40.0
    """
    return cbrt(16 * Mt / (pi * tau_at))


@formula(
    ro="Modulul de rezistență axial al secțiunii cu canal de pană",
    en="Section modulus in bending, with a keyway",
    mistakes=[_keyway_forgotten("pi * d**3 / 32")],
)
def keyed_section_modulus(d: Millimetres, b: Millimetres, t1: Millimetres) -> CubicMillimetres:
    """The section modulus in bending of a shaft with a keyway that is b wide and t1 deep.

    >>> round(keyed_section_modulus(d=40, b=12, t1=5))
    5364
    """
    return pi * d**3 / 32 - b * t1 * (d - t1) ** 2 / (2 * d)


@formula(
    ro="Modulul de rezistență polar al secțiunii cu canal de pană",
    en="Section modulus in torsion, with a keyway",
    mistakes=[_keyway_forgotten("pi * d**3 / 16")],
)
def keyed_polar_modulus(d: Millimetres, b: Millimetres, t1: Millimetres) -> CubicMillimetres:
    """
    >>> round(keyed_polar_modulus(d=40, b=12, t1=5))
    11648
    """
    return pi * d**3 / 16 - b * t1 * (d - t1) ** 2 / (2 * d)


@formula(ro="Amplitudinea tensiunii într-un arbore rotitor", en="Stress amplitude in a rotating shaft")
def stress_amplitude(Mi: NewtonMillimetres, W: CubicMillimetres) -> Megapascals:
    """The amplitude of the bending stress, which is fully reversed because the load keeps its direction.

    >>> stress_amplitude(Mi=200_000, W=5000)
    40.0
    """
    return Mi / W


@formula(
    ro="Amplitudinea și media unui ciclu pulsator",
    en="Amplitude and mean of a pulsating cycle",
    mistakes=[
        Mistake(
            "peak_for_amplitude",
            "peak",
            ro="Se pare că ați luat tensiunea maximă drept amplitudine. Un ciclu pulsator pornește de la zero.",
            en="It looks as if you took the largest stress as the amplitude. A pulsating cycle starts from zero.",
        )
    ],
)
def pulsating_amplitude(peak: Megapascals) -> Megapascals:
    """
    >>> pulsating_amplitude(peak=40)
    20.0
    """
    return peak / 2


@formula(
    ro="Coeficientul global de reducere a rezistenței la oboseală",
    en="Overall fatigue reduction factor",
    mistakes=[
        Mistake(
            "factors_multiplied",
            "beta_k * epsilon * gamma",
            ro="Factorul dimensional și cel de suprafață sunt subunitari și slăbesc piesa, deci stau la numitor.",
            en="The size and surface factors are below one and weaken the part, so they divide.",
        )
    ],
)
def fatigue_reduction(beta_k: Number, epsilon: Number, gamma: Number) -> Number:
    """The overall fatigue reduction factor, from the notch, size and surface factors.

    >>> round(fatigue_reduction(beta_k=1.8, epsilon=0.8, gamma=0.9), 6)
    2.5
    """
    return beta_k / (epsilon * gamma)


@formula(ro="Coeficientul de siguranță în ciclul alternant simetric", en="Safety factor for a fully reversed stress")
def reversed_safety(amplitude: Megapascals, K: Number, limit: Megapascals) -> Number:
    """The safety factor for a fully reversed stress.

    `limit` is the fatigue limit of a polished specimen, and K the overall reduction factor.

    >>> reversed_safety(amplitude=40, K=2.5, limit=300)
    3.0
    """
    return limit / (K * amplitude)


@formula(
    ro="Coeficientul de siguranță după Soderberg",
    en="Safety factor by Soderberg",
    mistakes=[
        Mistake(
            "mean_forgotten",
            "limit / (K * amplitude)",
            ro="Se pare că lipsește termenul tensiunii medii. Un ciclu pulsator are și amplitudine, și medie.",
            en="The mean stress seems to be missing. A pulsating cycle has a mean as well as an amplitude.",
        )
    ],
)
def soderberg_safety(
    amplitude: Megapascals, mean: Megapascals, K: Number, limit: Megapascals, yield_limit: Megapascals
) -> Number:
    """The safety factor for normal or shear stresses whose mean is zero or more. K acts on the amplitude only.

    >>> soderberg_safety(amplitude=20, mean=50, K=2, limit=160, yield_limit=200)
    2.0
    """
    return 1 / (K * amplitude / limit + mean / yield_limit)


@formula(
    ro="Coeficientul de siguranță global",
    en="Overall safety factor",
    mistakes=[
        Mistake(
            "smaller_taken",
            "min(c_sigma, c_tau)",
            ro="Încovoierea și torsiunea acționează împreună, deci coeficientul global este sub fiecare dintre cele "
            "două.",
            en="Bending and torsion act together, so the overall factor is below each of the two.",
        )
    ],
)
def combined_safety(c_sigma: Number, c_tau: Number) -> Number:
    """
    >>> combined_safety(c_sigma=3, c_tau=4)
    2.4
    """
    return c_sigma * c_tau / sqrt(c_sigma**2 + c_tau**2)
