"""A program written against a release keeps working: today's names may be more, but never fewer."""

import json

import pytest

from tests.promises.releases import FIXTURES, RELEASES
from tests.promises.surface import surface

# A method may come to another result. A lift with no strand mass is now sized, where it was refused.
_NOW_SIZED = "reply chain-lift “3” has status 422"
NOW_FAILS = {
    "1.0.0": [_NOW_SIZED],
    # The list is still there, but is empty: this request's blank inertia now gets a limit in place of open checks.
    "1.1.0": [_NOW_SIZED, "reply motor-duty .headroom.not_checked[] is str"],
}


@pytest.mark.parametrize("release", RELEASES)
def test_all_that_the_release_offered_is_still_there(client, db, release):
    recorded = (FIXTURES / f"surface-{release}.txt").read_text("utf-8").splitlines()
    requests = [json.loads(line.removeprefix("request ")) for line in recorded if line.startswith("request ")]
    today = surface(client, requests)
    lost = [line for line in recorded if line not in today and not line.startswith("request ")]
    assert lost == NOW_FAILS.get(release, []), "\n".join(lost)
