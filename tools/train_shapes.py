"""Trains `exercises/scanning/shapes.npz` on made-up digits. It reads no data, and takes about two minutes.

python -m tools.train_shapes
"""

from random import Random

import cv2
import numpy as np

from exercises.scanning import shapes
from exercises.scanning.samples.handwriting import shaken
from exercises.scanning.samples.letters import FORMS

SAMPLES, HIDDEN, EPOCHS, BATCH = 70_000, 200, 14, 128

# Other ways in which people write digits, besides the tidy ones of the demo's hands.
MORE_FORMS = {
    "0": (
        "2.4,0 .2,3 .6,8.6 3,10 5.4,6.6 4.6,1.6 3.6,.8",
        "2,1 0,5 2,10 5.6,7.4 5.6,2 3,0 .4,1.4",
        "1,1.6 .2,6 2.6,10 5.6,6 4,.4 1,1 0,3",
        "4,.6 1.6,.4 0,5 2,10 5,8 5.4,3 3,1 1.6,2.6",
    ),
    "1": (
        "0,3 2.6,0; 2.6,10 | 0,10 5.4,10",
        "0,3.4 2.8,0; 2.6,9.6; .2,10; 6,9.7",
        "0,6 2.4,3 4,0; 4,10",
        "0,1.6 1.2,0; 1.1,10",
        "0,5 3.6,0; 3.2,5 3.6,10",
        "1,0 1,10 | -1.4,10 3.6,10",
        "0,2.4 2,1.6 3.4,0; 2.6,10",
        "0,3 2,0; 1.8,9 2.6,10",
        ".6,2.4 2.4,0; 2,9.8; 0,9.8; 4.4,10",
        "0,4.4 1.4,2 2.4,0 2.8,2 2.4,10",
    ),
    "2": (
        "0,1 2.6,0 4.2,1.6 2.6,6 .2,9.4 2,10 6.4,9.2",
        "1.4,3.4 .6,1.6 2.8,0 4.8,2 3.6,7 1.2,10 0,8.6 1.6,7.4 4,9.4 6,10",
        "0,.8 3,0 4.6,.8; 0,10; 6,9.6",
        ".6,1.8 2.4,0 3.8,1.6 3,6 .6,10; 2.6,8.8 5.6,10",
        "1,1 3,0 4,2.4 2.4,7.4 0,9.6; 7,9.8",
    ),
    "3": (
        "0,0 5,0; 1.8,4.2; 4.6,5 5.2,7.8 2.8,10 0,9",
        "1,.6 3.4,0 4.2,1.8 1.8,4; 4.4,4.8 5,7.4 3,9.4 0,10",
        ".4,2 2.4,0 4.6,1.6 3.4,4.4 1.6,5 2.6,4.4 5,6.4 4,9.4 1.4,10 0,8",
        ".6,.6 3.6,.2 4.4,2.4 3,4.6; 4.6,7 3.4,9.6 .6,9.8",
    ),
    "4": (
        ".6,0 .2,5.4; 5,5.2 | 5,0 4.8,10",
        "2,0 .2,4.4 .8,6.2 3.6,5.6 4.8,3; 4.4,10",
        "3,0 0,6; 4.4,6.2; 4.6,3.6; 4,10",
        "4,10 4.2,0; 0,6.4; 6.4,6.4",
        "2.6,0 .2,5 1,6.6 6.4,6 | 4,4 3.6,10",
        "1.4,0 0,4 1.4,5.4 4.4,4.4 5,1; 4.6,10",
        "3.4,0 0,7.4; 6,7.2 | 3.8,5 3.6,10",
        "2.4,0 0,5.6 2,6.4 5,5 4.6,3.4 3.6,5 3.4,10",
    ),
    "5": (
        "5.4,0 1.2,.3; .6,4.2; 3.4,4.2 5,6.8 3.4,9.7 0,9.4",
        "5.4,0 2,.4 .8,2.6 3.6,5 4.6,7.8 2.4,10 0,9",
        "1.2,.8 1,4; 3.6,4.4 4.4,7.4 2.4,10 0,9 | 1.6,1 7,0",
        "1,0 .6,5; 3,4 5,6.4 3.6,9.6 .8,9.8 .4,8.2 | 2,.6 6,.2",
    ),
    "6": (
        "3.6,0 1,3.6 .2,7.8 2.2,10 4.8,8.6 4.6,6.2 2.4,6.4 1.4,9.6",
        "4,0 1.2,2.6 0,7 2,10 5,8.6 5,6 3,5.6 1.6,7",
        "3,0 .6,4 .4,8.4 2.6,10 4.8,8 3.6,6 0,7.4",
        "5,1 3.4,0 .8,3 .4,8 2.6,10 4.6,8.4 3.6,6.6 1,7.6",
    ),
    "7": (
        "0,.2 5.6,0; 2,10",
        "0,2 .2,.2; 5.4,0; 3.4,5 2.6,10",
        "0,.8 3,.6 5,0; 3,10; 3.4,6; .6,5.6; 6.4,5",
        "0,.8 2.6,0 4.6,.4 4.2,3.4 2.2,10 | .6,5.6 6.4,5",
        "1,.4 4.4,0; 2.4,10 | 0,5.4 6.4,4.6",
        "0,0 2.4,.6 5,0; 3.6,10 | 2,5.4 7,5",
        "0,.6 4.4,0; 2.2,10; 2.6,7.4 1,5.8 2.4,5.2 6.4,5",
        "0,.6 3.6,0 5,1 3.8,5 2,10",
    ),
    "8": (
        "2.6,4.6 .6,2.2 2.6,0 4.6,2.2 2.6,4.6 .2,7.4 2.6,10 5,7.4 2.6,4.6",
        "4,.4 1.6,.2 .8,2.4 3.6,6 4,9 1.6,10 .6,7.8 3,4 5.6,.8",
        "1,.6 1.4,3 4.6,6.4 3.6,9.8 .6,9 1.4,6 4.4,2.4 3.6,0 1,.6",
        "4.6,1.6 3,0 .4,1.4 1.4,4 3.6,7.4 2.6,10 1,8.4 2.6,4.8 5,2.4",
    ),
    "9": (
        "4.6,.6 2,0 0,2.6 1.6,4.8 4.4,3 4.8,.8; 4.8,7 3.4,10 0,9.4",
        "4.4,1.6 3,0 .6,1.2 .6,3.6 3,3.8 4.6,1.6; 3.6,6 2,10",
        "4.4,4 2,4.8 .2,2.8 2,0 4.6,1.2 5,5 3.6,9 .6,10",
        "3.6,0 1,1 .4,3.4 2.6,4 4.6,2; 5,6.6 3.6,9.8 1,9.8 0,8.4",
        "4,1.6 3.6,.2 1.2,.6 .6,3 3,3.4 4.4,1.8 4.8,6 3.4,9.4 0,10",
    ),
}


def digit(which: int, rng: Random) -> list[np.ndarray]:
    """The strokes of a digit about 1 high, slanted, stretched and bent."""
    strokes = shaken(rng.choice(FORMS[str(which)] + MORE_FORMS[str(which)]), rng)
    strokes = [stroke + np.array([rng.gauss(0, 0.025), rng.gauss(0, 0.025)]) for stroke in strokes]
    for _ in range(3):
        wave = np.array([[rng.gauss(0, 3) for _ in range(2)] for _ in range(2)])
        phases = np.array([rng.uniform(0, 7), rng.uniform(0, 7)])
        strokes = [stroke + 0.03 * np.sin(stroke @ wave + phases) for stroke in strokes]
    if rng.random() < 0.2:
        # A pen leaves a hook where it lands or lifts.
        end = rng.choice(strokes)[rng.choice((0, -1))]
        strokes.append(np.array([end, end + np.array([rng.gauss(0, 0.06), rng.gauss(0, 0.06)])]))
    turn = np.array([[rng.uniform(0.7, 1.55), rng.gauss(-0.04, 0.1)], [-rng.gauss(0.12, 0.17), 1]])
    return [stroke @ turn for stroke in strokes]


def no_digit(rng: Random) -> list[np.ndarray]:
    strokes = digit(first := rng.randrange(10), rng)
    low, high = np.concatenate(strokes).min(axis=0), np.concatenate(strokes).max(axis=0)
    middle, size = (low + high) / 2, np.maximum(high - low, 0.5)
    match rng.randrange(5):
        case 0:
            other = digit(rng.randrange(10), rng)
            shift = high[0] - np.concatenate(other)[:, 0].min() - rng.uniform(0, 0.12)
            return strokes + [stroke + np.array([shift, 0]) for stroke in other]
        case 1:
            return strokes + digit(rng.choice([n for n in (0, 2, 3, 4, 5, 6, 7) if n != first]), rng)
        case 2:
            zigzag = [((n % 2 - 0.5) * rng.uniform(0.8, 1.5), rng.uniform(-0.5, 0.5)) for n in range(rng.randint(4, 9))]
            return [*strokes, middle + np.array(zigzag)[:, :: rng.choice((1, -1))] * size]
        case 3:
            return [*strokes, *(middle + np.array([[-0.7, -way], [0.7, way]]) * size for way in (0.5, -0.5))]
    half = np.array([size[0] / 2 + rng.uniform(0.2, 0.5), rng.gauss(0, 0.3)])
    return [*strokes, middle + np.array([-half, half]) + (0, rng.gauss(0, 0.1))]


def drawn(strokes: list[np.ndarray], rng: Random) -> np.ndarray:
    size, low = rng.uniform(48, 90), np.concatenate(strokes).min(axis=0)
    lines = [np.int32(((stroke - low) * size + 10) * 16) for stroke in strokes]
    canvas = np.zeros(np.concatenate(lines).max(axis=0)[::-1] // 16 + 10, np.uint8)
    cv2.polylines(canvas, lines, False, 255, max(2, round(size * rng.uniform(0.04, 0.16))), cv2.LINE_8, 4)
    if rng.random() < 0.15:
        # Black and white scans break thin lines.
        cv2.circle(canvas, (rng.choice(np.concatenate(lines)) // 16).tolist(), rng.randint(3, 6), 0, -1)
    return cv2.GaussianBlur(cv2.resize(canvas, None, fx=0.5, fy=0.5), (0, 0), rng.uniform(0.4, 1))


def train(inputs: np.ndarray, labels: np.ndarray) -> list[np.ndarray]:
    """One hidden layer, with dropout and Adam."""
    rng, classes = np.random.default_rng(0), shapes.NO_DIGIT + 1
    sizes = ((inputs.shape[1], HIDDEN), (HIDDEN,), (HIDDEN, classes), (classes,))
    weights = [rng.normal(0, 0.06, size).astype(np.float32) for size in sizes]
    means, squares = [w * 0 for w in weights], [w * 0 + 1e-4 for w in weights]
    centre, wanted = inputs.mean(axis=0), np.eye(classes, dtype=np.float32)[labels]
    for epoch in range(EPOCHS):
        for batch in rng.permutation(len(inputs))[: len(inputs) // BATCH * BATCH].reshape(-1, BATCH):
            x = (inputs[batch] - centre) * (rng.random((BATCH, len(centre)), np.float32) > 0.15) / 0.85
            kept = (rng.random((BATCH, HIDDEN), np.float32) > 0.25) / np.float32(0.75)
            hidden = np.maximum(x @ weights[0] + weights[1], 0) * kept
            scores = hidden @ weights[2] + weights[3]
            odds = np.exp(scores - scores.max(axis=1, keepdims=True))
            error = (odds / odds.sum(axis=1, keepdims=True) - wanted[batch]) / BATCH
            back = error @ weights[2].T * (hidden > 0) * kept
            slopes = (x.T @ back, back.sum(axis=0), hidden.T @ error, error.sum(axis=0))
            for weight, slope, mean, square in zip(weights, slopes, means, squares, strict=True):
                mean += 0.1 * (slope - mean)
                square += 0.01 * (slope**2 - square)
                weight -= 0.002 * (1 - epoch / EPOCHS) * (mean / np.sqrt(square + 1e-12) + 0.05 * weight)
    weights[1] -= centre @ weights[0]
    return weights


def main() -> None:
    rng = Random(0)
    labels = np.minimum(np.arange(SAMPLES) % 12, shapes.NO_DIGIT)
    glyphs = (drawn(no_digit(rng) if label == shapes.NO_DIGIT else digit(label, rng), rng) for label in labels)
    weights = train(np.array([shapes.features(glyph) for glyph in glyphs]), labels)
    np.savez(shapes.WEIGHTS, *(weight.astype(np.float16) for weight in weights))


if __name__ == "__main__":
    main()
