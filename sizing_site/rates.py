"""The count of costly requests. The database counts for all workers; while it cannot be written, each counts alone."""

import logging
from collections import Counter
from functools import lru_cache

from django.db import DatabaseError

from sizing_site.models import RateCount, this_minute

logger = logging.getLogger(__name__)


def admit(client: str, most: int) -> bool:
    try:
        return RateCount.admit(client, most)
    except DatabaseError as error:
        counts = _own_counts(this_minute())
        if not counts:
            logger.error("Rates are counted by each worker, as the database cannot be written: %s", error)
        counts[client] += 1
        return counts[client] <= most


@lru_cache(maxsize=1)
def _own_counts(minute: int) -> Counter[str]:
    return Counter()
