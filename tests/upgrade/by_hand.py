"""The answers to two problems of the bank, worked out from the givens that a page or a sheet shows."""

import math
import re

_AXES = "xyz"


def _shown(problem, key):
    return problem.locator(f"[data-given={key}]")


def _number(problem, key):
    return float(_shown(problem, key).locator("mn").last.text_content().replace(",", "."))


def _direction(problem, key):
    sign, axis = re.findall(r"([+−-])\s*([xyz])", _shown(problem, key).text_content())[-1]
    return (1 if sign == "+" else -1), _AXES.index(axis)


def _word(sign, axis):
    return f"{'+' if sign > 0 else '-'}{_AXES[axis]}"


def _torque(power, speed, ratio, efficiency):
    return f"{30e6 * power * efficiency * ratio / (math.pi * speed):.0f}"


def output_torque(problem):
    """T005, in N·mm."""
    return _torque(*(_number(problem, key) for key in ("Pi", "ni", "i_I", "eta")))


def output_torque_on_paper(text):
    names = ("input power", "input speed", "ratio of stage I", "mesh efficiency")
    return _torque(*(float(re.search(rf"{name} [^=]+= (\d+(\.\d+)?)", text)[1]) for name in names))


def tangential_force(problem):
    """T043. The force opposes the mesh point's motion, which is along spin × toward, and its moment the spin."""
    diameter = _number(problem, "mn_I") * _number(problem, "z1_I") / math.cos(math.radians(_number(problem, "beta_I")))
    (spin_sign, spin), (toward_sign, toward) = _direction(problem, "spin"), _direction(problem, "toward_I")
    motion = spin_sign * toward_sign * (1 if (spin + 1) % 3 == toward else -1)
    return {
        "Ft1_I": f"{2000 * _number(problem, 'Mti') / diameter:.1f}",
        "Ft1_I_dir": _word(-motion, 3 - spin - toward),
        "Mt1_dir": _word(-spin_sign, spin),
    }
