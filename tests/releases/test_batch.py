import json

import pytest

from tests.releases.batch import replies
from tests.releases.pins import RELEASES, advice, corrections, read, unexplained


@pytest.fixture(scope="module")
def reply_to():
    """By request, as JSON. One process answers all the releases' requests, and those that they share only once."""
    requests = [pin["request"] for release in RELEASES for pin in read(release, "batch").values()]
    return replies({json.dumps(request): request for request in requests})


@pytest.mark.parametrize("release", RELEASES)
def test_replies_keep_their_keys_and_values_unless_corrected(release, reply_to):
    pinned = read(release, "batch")
    today = {case: reply_to[json.dumps(pin["request"])] for case, pin in pinned.items()}
    faults = {case: unexplained(case, pin["reply"], today[case], corrections(release)) for case, pin in pinned.items()}
    faults = {case: found for case, found in faults.items() if found}
    assert not faults, advice(release, faults)
