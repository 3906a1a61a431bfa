"""A question of each kind, with an answer worked by hand. With these givens Ft = 2 · 50 000 / 40 = 2500 N."""

from dataclasses import dataclass

HEAD = """
format: 2
id: T920
topic: other
title: {en: Shaft with a wheel, ro: Arbore cu roată}
statement:
  en: A wheel sits midway between the bearings A and B of a shaft.
  ro: O roată se află la mijlocul distanței dintre lagărele A și B ale unui arbore.
givens:
  T: {from: [50], unit: N*m, name: {en: torque, ro: momentul de torsiune}}
  d: {from: [40], unit: mm, name: {en: diameter of the wheel, ro: diametrul roții}}
  l: {from: [200], unit: mm, name: {en: span, ro: deschiderea}}
steps:
"""
FORCE = "  Ft: {formula: 2*T/d, unit: N, name: {en: tangential force, ro: forța tangențială}, ask: true}\n"


@dataclass(frozen=True)
class Sample:
    key: str
    step: str
    typed: str
    """For full credit, as it is stored. A file answer is uploaded."""
    in_words: str
    """How a teacher reads that."""
    in_key: str
    """A part of the printed key, which no hint before the last may show."""

    @property
    def source(self):
        """The question comes first, so that hints meet it before the force."""
        return HEAD + self.step + FORCE


SAMPLES = {
    "number": Sample(
        "R", "  R: {formula: T/d, unit: N, name: {en: reaction, ro: reacțiunea}, ask: true}\n", "1250", "1250", "1250"
    ),
    "word": Sample(
        "W",
        """\
  W:
    formula: "'keyed' if d > 30 else 'pinion'"
    choices: {keyed: {en: keyed on, ro: montată cu pană}, pinion: {en: cut in the shaft, ro: dintr-o bucată}}
    name: {en: the wheel is, ro: roata este}
    ask: true
""",
        "keyed",
        "keyed",
        "keyed on",
    ),
    "options": Sample(
        "which",
        """\
  which:
    name: {en: "Which bearings take thrust?", ro: "Care rulmenți preiau forțe axiale?"}
    answer:
      kind: options
      several: true
      partial: true
      options:
        id-one: {text: {en: tapered roller, ro: cu role conice}, right: true}
        id-two: {text: {en: angular contact, ro: radial-axiali cu bile}, right: true}
        id-three: {text: {en: needle roller, ro: cu ace}}
        id-four: {text: {en: cylindrical NU, ro: cu role cilindrice NU}}
""",
        "id-one,id-two",
        "tapered roller",
        "tapered roller",
    ),
    "text": Sample(
        "joint",
        """\
  joint:
    name: {en: "What joins the hub to the shaft?", ro: "Ce îmbină butucul cu arborele?"}
    answer: {kind: text, accept: [parallel key, pană paralelă]}
""",
        "Parallel key",
        "Parallel key",
        "parallel key",
    ),
    "formula": Sample(
        "tau",
        """\
  tau:
    formula: 16*T/(pi*d^3)
    unit: MPa
    name: {en: shear stress, ro: tensiunea de torsiune}
    answer: {kind: formula, symbols: [T, d]}
""",
        "16T/(πd³)",
        "16T/(πd³)",
        "16",
    ),
    "diagram": Sample(
        "M",
        """\
  M:
    unit: N*m
    name: {en: bending moment, ro: momentul încovoietor}
    answer:
      kind: diagram
      sections:
        - {label: A, at: 0, value: 0}
        - {label: 1, at: l/2, value: T/d*l/2}
        - {label: B, at: l, value: 0}
""",
        "0;125;125;0",
        "A: 0; 1: 125; B: 0",
        "125",
    ),
    "design": Sample(
        "dh",
        """\
  dh:
    formula: 1.6*d
    unit: mm
    name: {en: diameter of the flange, ro: diametrul flanșei}
    answer: {kind: design, accept: "1.6*d <= dh <= 1.8*d"}
""",
        "70",
        "70",
        "64",
    ),
    "essay": Sample(
        "why",
        """\
  why:
    name: {en: "Why has the shoulder a fillet?", ro: "De ce are umărul o racordare?"}
    answer:
      kind: essay
      lines: 4
      model: {en: It eases the stress concentration., ro: Micșorează concentrarea tensiunilor.}
""",
        "A sharp corner cracks.",
        "A sharp corner cracks.",
        "It eases the stress concentration.",
    ),
    "file": Sample(
        "sketch",
        """\
  sketch:
    name: {en: Sketch the shaft., ro: Schițați arborele.}
    answer:
      kind: file
      lines: 6
      model: {en: Two seats and a keyway., ro: Două fusuri și un canal de pană.}
""",
        "",
        "1 file",
        "Two seats and a keyway.",
    ),
}
BY_HAND = ["essay", "file"]
EVERY_KIND = HEAD + FORCE + "".join(sample.step for sample in SAMPLES.values())
