from random import Random

import pytest

from omii.sheets.batches import _plan
from omii.sheets.models import Stage


@pytest.mark.parametrize("seed", range(40))
def test_a_plan_sets_and_keys_each_sheet_once_and_binds_only_what_comes_before(seed):
    rng = Random(seed)
    count, at_once = rng.choice([1, 2, rng.randint(3, 300)]), rng.randint(1, 25)
    done, bound = {Stage.SHEETS: [], Stage.KEY: []}, []
    for piece in _plan(count, at_once, rng.randint(0, 120)):
        if piece.stage == Stage.BINDING:
            assert done[Stage.KEY if piece.binds == "key" else Stage.SHEETS] == list(range(1, count + 1))
            bound.append(piece.binds)
        else:
            done[piece.stage] += range(piece.first, piece.last + 1)
            assert piece.first <= piece.last <= len(done[Stage.SHEETS])
            assert piece.stage == Stage.KEY or piece.last - piece.first < at_once
    assert sorted(bound) == ["key", "sheets", "solutions"]
