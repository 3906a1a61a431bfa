"""Lays a scan exactly over the page that was printed.

The corner marks give a first guess. Where some are cut off, the QR code or the print itself gives it.
Patches of the print are then looked for one by one, which proves the guess and takes out a photograph's bend.
"""

from collections.abc import Iterator

import cv2
import numpy as np

from exercises.scanning.pictures import MM, PAGE_SIZE, Dark, Floats, Mask, square
from exercises.typesetting.page_layout import ALIGNMENT_MARKS, MARK_SIZE, QR_CODE

Transform = Floats
"""A homography from pixels of the aligned page to pixels of the scan."""

ROUGH = 4
"""The pixels in a millimetre while patches are looked for."""
PATCH, REACH = 5 * ROUGH, 3 * ROUGH
"""Half the side of a patch, and how far from its place it is looked for."""
LEAST_LIKENESS = 0.5
LEAST_FOUND = 0.6
"""The share of the patches that must be found."""
BEND_SPREAD = 14 * MM

_MARKS = np.array([ALIGNMENT_MARKS[n].centre for n in (0, 1, 3, 2)], np.float32) * MM - 0.5
_ROUGH_SIZE = (PAGE_SIZE[0] * ROUGH // MM, PAGE_SIZE[1] * ROUGH // MM)


def solid_squares(scan: Dark) -> Floats:
    """The centres of what could be corner marks."""
    side = MARK_SIZE / 297 * max(scan.shape)
    solid = cv2.morphologyEx((scan > 110).view(np.uint8), cv2.MORPH_OPEN, square(max(1, round(side / 8)) * 2 + 1))
    found = []
    for outline in cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        centre, sides, _ = cv2.minAreaRect(outline)
        is_square = 0.4 * side < min(sides) <= max(sides) < min(1.5 * side, 1.5 * min(sides))
        if is_square and cv2.contourArea(outline) > 0.8 * sides[0] * sides[1]:
            found.append(centre)
    return np.array(found, np.float32).reshape(-1, 2)


def by_marks(points: Floats) -> list[Transform]:
    """Each way up in which the outermost of the squares could be the four marks."""
    if len(points) < 4:
        return []
    corners = points[[np.argmax(points @ way) for way in ((-1, -1), (1, -1), (1, 1), (-1, 1))]]
    if len(np.unique(corners, axis=0)) < 4:
        return []
    turns = (np.roll(corners, turn, axis=0) for turn in (0, 2, 1, 3))
    upright = (turn for turn in turns if np.linalg.norm(turn[1] - turn[0]) < np.linalg.norm(turn[2] - turn[1]))
    return [cv2.getPerspectiveTransform(_MARKS, turn) for turn in upright]


def by_qr_code(corners: Floats, squares: Floats) -> Transform:
    """A guess for a flat page that lacks some marks, from the code's corners and the marks that are there.

    The corners start at the code's top left.
    """
    x, y, width, height = (length * MM for length in QR_CODE)
    ours = np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)]) @ (1, 1j)
    theirs, found = corners @ (1, 1j), squares @ (1, 1j)
    # As complex numbers, turning and scaling is one multiplication.
    turn, shift = np.polyfit(ours, theirs, 1)
    for mark in _MARKS @ (1, 1j):
        if len(found) and (misses := np.abs(found - (turn * mark + shift))).min() < 12 * MM * abs(turn):
            ours, theirs = np.append(ours, mark), np.append(theirs, found[misses.argmin()])
    turn, shift = np.polyfit(ours, theirs, 1)
    return np.array([[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]])


def aligned(scan: Dark, printed: Dark, guesses: list[Transform]) -> tuple[Dark, Mask] | None:
    """The scan in the frame of the printed page, and which of its pixels the scan covers."""
    rough = cv2.resize(printed, _ROUGH_SIZE, interpolation=cv2.INTER_AREA)
    corners = cv2.goodFeaturesToTrack(cv2.resize(rough, None, fx=0.5, fy=0.5), 220, 0.01, 6 * ROUGH, blockSize=5)
    anchors = np.rint(corners.reshape(-1, 2) * 2).astype(int)
    rough, soft = cv2.GaussianBlur(rough, (0, 0), 0.8), cv2.blur(scan, (3, 3))
    for guess in _all_guesses(scan, printed, guesses):
        for last_round in (False, False, True):
            places, found, share = _find_patches(soft, rough, anchors, guess)
            if len(places) < 6 or share < LEAST_FOUND / 2:
                break
            better, fits = cv2.findHomography(places, found, cv2.RANSAC, 1.5 * MM)
            if better is None:
                break
            is_close = np.percentile(np.abs(found - places), 90) < 1.2 * MM
            if share * fits.mean() >= LEAST_FOUND and (is_close or last_round):
                return _warped(scan, guess, places, found - places)
            guess = guess @ better
    return None


def _all_guesses(scan: Dark, printed: Dark, guesses: list[Transform]) -> Iterator[Transform]:
    yield from guesses
    shrink, finder = 900 / max(scan.shape), cv2.SIFT.create(2000)
    pictures = ((printed, 900 / PAGE_SIZE[1]), (scan, shrink))
    if min(scan.shape) * shrink < 100:
        return
    (printed_points, printed_looks), (scan_points, scan_looks) = (
        finder.detectAndCompute(cv2.resize(picture, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA), None)
        for picture, scale in pictures
    )
    if min(len(printed_points), len(scan_points)) < 8:
        return
    pairs = cv2.BFMatcher().knnMatch(printed_looks, scan_looks, k=2)
    clear = [best for best, second in pairs if best.distance < 0.8 * second.distance]
    if len(clear) >= 8:
        ours = np.array([printed_points[match.queryIdx].pt for match in clear]) / pictures[0][1]
        theirs = np.array([scan_points[match.trainIdx].pt for match in clear]) / shrink
        guess, _ = cv2.findHomography(ours, theirs, cv2.RANSAC, 2 / shrink)
        if guess is not None:
            yield guess


def _find_patches(scan: Dark, rough: Dark, anchors: Floats, guess: Transform) -> tuple[Floats, Floats, float]:
    """Where patches are printed, where the guess puts them, and the share found of those that the scan covers."""
    step = MM / ROUGH
    to_scan = guess @ np.array([[step, 0, (step - 1) / 2], [0, step, (step - 1) / 2], [0, 0, 1]])
    laid = cv2.warpPerspective(scan, to_scan, _ROUGH_SIZE, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    laid, rough = np.pad(laid, PATCH + REACH), np.pad(rough, PATCH)
    on_scan = cv2.perspectiveTransform(anchors[None].astype(float), to_scan)[0]
    covered = anchors[((on_scan >= 0) & (on_scan < scan.shape[::-1])).all(axis=1)]
    places, found = [], []
    for x, y in covered:
        patch = rough[y : y + 2 * PATCH, x : x + 2 * PATCH]
        around = laid[y : y + 2 * (PATCH + REACH), x : x + 2 * (PATCH + REACH)]
        likeness = cv2.matchTemplate(around, patch, cv2.TM_CCOEFF_NORMED)
        _, best, _, (column, row) = cv2.minMaxLoc(likeness)
        if best >= LEAST_LIKENESS and 0 < column < 2 * REACH and 0 < row < 2 * REACH:
            across, down = _peak(likeness[row, column - 1 : column + 2]), _peak(likeness[row - 1 : row + 2, column])
            places.append((x, y))
            found.append((x + column + across - REACH, y + row + down - REACH))
    return (
        np.array(places, float) * step,
        np.array(found, float) * step,
        len(places) / max(len(covered), len(anchors) / 2),
    )


def _peak(three: Floats) -> float:
    """Where a parabola through three values has its top, from the middle one."""
    before, top, after = map(float, three)
    return (after - before) / (2 * (2 * top - before - after) + 1e-9)


def _warped(scan: Dark, guess: Transform, places: Floats, shifts: Floats) -> tuple[Dark, Mask]:
    """Each part of the page is moved as its nearest patches were, but for patches that their neighbours contradict."""
    nearest = np.argsort(np.linalg.norm(places[:, None] - places, axis=2), axis=1)[:, :7]
    agreed = np.linalg.norm(shifts - np.median(shifts[nearest], axis=1), axis=1) < 0.5 * MM
    places, shifts = (places[agreed], shifts[agreed]) if agreed.any() else (places, shifts * 0)

    cell, (width, height) = 3 * MM, PAGE_SIZE
    rows, columns = np.arange(-1, height // cell + 1), np.arange(-1, width // cell + 1)
    grid = np.dstack(np.meshgrid(columns, rows)).reshape(-1, 2) * cell + (cell - 1) / 2
    apart = np.square(grid[:, :1] - places[:, 0]) + np.square(grid[:, 1:] - places[:, 1])
    weights = 1 / np.square(np.square(1 + apart / BEND_SPREAD**2))
    moved = grid + weights @ shifts / weights.sum(axis=1, keepdims=True)
    on_scan = cv2.perspectiveTransform(moved[None], guess).reshape(len(rows), len(columns), 2).astype(np.float32)
    sources = cv2.resize(on_scan, None, fx=cell, fy=cell)[cell:-cell, cell:-cell]
    covered = cv2.inRange(sources[::4, ::4], (0, 0), (scan.shape[1] - 1, scan.shape[0] - 1))
    covered = cv2.resize(covered, PAGE_SIZE, interpolation=cv2.INTER_NEAREST)
    return cv2.remap(scan, sources, None, cv2.INTER_LINEAR), covered
