"""A program written against a release keeps working: today's names may be more, but never fewer."""

import json

import pytest

from tests.promises.releases import FIXTURES, RELEASES
from tests.promises.surface import surface

NOW_FAILS = {
    # A method may come to another verdict, and a sheet with no selection has no headroom. Version 2 of this one checks
    # the reducer, which this request overloads: 1,921 N·m against 1,920.7.
    "1.0.0": ["reply variator “opening” has the value max_load [N·m]"],
}


@pytest.mark.parametrize("release", RELEASES)
def test_all_that_the_release_offered_is_still_there(client, db, release):
    recorded = (FIXTURES / f"surface-{release}.txt").read_text("utf-8").splitlines()
    requests = [json.loads(line.removeprefix("request ")) for line in recorded if line.startswith("request ")]
    today = surface(client, requests)
    lost = [line for line in recorded if line not in today and not line.startswith("request ")]
    assert lost == NOW_FAILS.get(release, []), "\n".join(lost)
