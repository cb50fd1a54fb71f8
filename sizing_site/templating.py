"""The functions that the site's templates can call."""

from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import jinja2
from django.contrib.messages import get_messages
from django.contrib.staticfiles import finders
from django.templatetags.static import static
from django.urls import reverse
from django.utils import timezone

from calculators import __version__
from calculators.rendering import typeset, wording
from calculators.rendering.chart_svg import chart_svg
from calculators.rendering.drawing_svg import drawing_svg
from calculators.service import by_task, calculators
from calculators.web.manual import method_url
from calculators.web.quote_views import may_store
from catalogs.browsing import row_url


@cache
def versioned_static(path: str) -> str:
    """Return an address that changes with the content, so that a browser never runs an old script on a new page."""
    digest = sha256(Path(str(finders.find(path))).read_bytes()).hexdigest()[:10]
    return f"{static(path)}?v={digest}"


def environment(**options: Any) -> jinja2.Environment:
    options["undefined"] = jinja2.StrictUndefined
    engine = jinja2.Environment(**options)
    engine.globals.update(
        by_task=by_task,
        calculators=calculators,
        chart_svg=chart_svg,
        drawing_svg=drawing_svg,
        get_messages=get_messages,
        may_store=may_store,
        method_url=method_url,
        query=urlencode,
        row_url=row_url,
        static=versioned_static,
        typeset=typeset,
        url=lambda name, *args: reverse(name, args=args),
        version=__version__,
        wording=wording,
        zip=zip,
    )
    engine.filters["day"] = lambda moment: timezone.localdate(moment).isoformat()
    return engine
