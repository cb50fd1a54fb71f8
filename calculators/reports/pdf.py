"""HTML to PDF with WeasyPrint, which is imported on first use so that the site runs without Pango."""

import atexit
import contextlib
import io
import logging
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from threading import BoundedSemaphore
from typing import Any

from django.conf import settings

MOST_WAITING = 18  # fewer than a worker's threads, so that some are always free for the forms
INSTALL_HINT = (
    "PDF export needs the Pango library, which this server lacks. Install it and restart: "
    "“apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0” on Debian or Ubuntu, "
    "“brew install pango” on macOS, or MSYS2's mingw-w64-x86_64-pango on Windows."
)

FONT_HINT = "Install a font for that script on the server, such as fonts-noto-core or fonts-noto-cjk."
_MOST_NAMED = 12

logger = logging.getLogger(__name__)
# One thread renders: fonts are loaded once, Pango is never shared, and memory stays that of one report.
_renderer = ThreadPoolExecutor(max_workers=1, thread_name_prefix="pdf")
_places = BoundedSemaphore(MOST_WAITING)


class PdfUnavailableError(Exception):
    """The error when WeasyPrint cannot load its system libraries."""


class PdfBusyError(Exception):
    """The error when too many reports are waiting."""


def render_pdf(
    html: str, paper: str = "A4", attachments: Mapping[str, bytes] | None = None, *, tagged: bool = True
) -> bytes:
    """Render HTML as a PDF. `attachments` are files by name. Tags are for screen readers."""
    if not _places.acquire(blocking=False):
        raise PdfBusyError
    try:
        return _renderer.submit(_render, html, paper, attachments or {}, tagged).result()
    finally:
        _places.release()


def _render(html: str, paper: str, attachments: Mapping[str, bytes], tagged: bool) -> bytes:
    content, lacking = _write(html, paper, attachments, tagged)
    if not lacking:
        return content
    codes = ", ".join(f"U+{code:04X}" for code in lacking[:_MOST_NAMED])
    if len(lacking) > _MOST_NAMED:
        codes += " and more"
    warning = f"No font has {codes}, so this report shows a box for each. {FONT_HINT}"
    logger.warning(warning)
    return _write(html.replace("<body>", f'<body><p class="no-font">{warning}</p>', 1), paper, attachments, tagged)[0]


def _write(html: str, paper: str, attachments: Mapping[str, bytes], tagged: bool) -> tuple[bytes, list[int]]:
    """Return the file, and the characters in it that no font has."""
    weasyprint = _weasyprint()
    stylesheets = [_stylesheet(name) for name in ("fonts.css", "report.css", f"paper-{paper.lower()}.css")]
    options = {"stylesheets": stylesheets, "pdf_tags": tagged}
    document = weasyprint.HTML(string=html, url_fetcher=packaged_files_only()).render(_fonts(), **options)
    files = [
        weasyprint.Attachment(string=content, name=name, relationship="Source") for name, content in attachments.items()
    ]
    content = bytes(document.write_pdf(attachments=files, **options))
    return content, sorted({code for font in document.fonts.values() for code in font.missing})


def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner where Pango is missing
            import weasyprint
    except (ImportError, OSError) as error:
        logger.warning("WeasyPrint cannot be loaded: %s", error)
        raise PdfUnavailableError(INSTALL_HINT) from error
    return weasyprint


@cache
def packaged_files_only() -> Any:
    """Return a fetcher for `data:` URLs and the shipped fonts. WeasyPrint's own would open any file or host."""
    from weasyprint.urls import URLFetcher

    fetcher = URLFetcher(allowed_protocols=("data", "file"))
    fetch_any = fetcher.fetch
    fonts = {path.as_uri() for path in Path(settings.STATIC_SOURCE, "fonts").glob("*.woff2")}

    def fetch(url: str, headers: object = None) -> Any:
        if url not in fonts and not url.startswith("data:image/png;base64,"):
            raise ValueError("A report may only use packaged files.")
        return fetch_any(url)

    fetcher.fetch = fetch
    return fetcher


@cache
def _fonts() -> Any:
    from weasyprint.text.fonts import FontConfiguration

    # Let go of it while the interpreter can still delete its temporary folder.
    atexit.register(_fonts.cache_clear)
    atexit.register(_stylesheet.cache_clear)
    return FontConfiguration()


@cache
def _stylesheet(name: str) -> Any:
    path = Path(settings.STATIC_SOURCE, "css", name)
    return _weasyprint().CSS(
        string=path.read_text("utf-8"), base_url=path.as_uri(), url_fetcher=packaged_files_only(), font_config=_fonts()
    )
