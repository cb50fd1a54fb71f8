"""The pages of docs/, served by the site."""

import re
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify
from django.views.decorators.http import require_safe
from markdown_it import MarkdownIt
from markupsafe import Markup

_SCROLLING_TABLE = r'<div class="scroll" tabindex="0" role="group" aria-label="Table">\g<0></div>'


class ManualPage(NamedTuple):
    title: str
    html: Markup


@cache
def _files() -> dict[str, Path]:
    folder = Path(settings.STATIC_SOURCE).with_name("docs")
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in folder.rglob("*.md")}


def method_url(slug: str) -> str:
    """Return the address of a calculator's method page, or blank if it has none."""
    return f"/manual/methods/{slug}/" if f"methods/{slug}" in _files() else ""


def _address(link: str) -> str:
    """Turn a link between files into one between pages, each of which lies a level deeper than its file."""
    file, mark, anchor = link.partition("#")
    if file.endswith("README.md"):
        return "/"
    return f"../{file.removesuffix('.md')}/{mark}{anchor}" if file.endswith(".md") else link


@cache
def _rendered(name: str) -> ManualPage:
    reader = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = reader.parse(_files()[name].read_text("utf-8"))
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", slugify(following.content))
        for link in (child for child in token.children or () if child.type == "link_open"):
            link.attrSet("href", _address(str(link.attrGet("href"))))
    html = reader.renderer.render(tokens, reader.options, {})
    html = re.sub(r"(?s)<table>.*?</table>", _SCROLLING_TABLE, html)
    return ManualPage(tokens[1].content, Markup(html.replace("<pre>", '<pre tabindex="0">')))


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponse:
    if name not in _files():
        raise Http404
    return render(request, "manual.html", {"page": _rendered(name)})
