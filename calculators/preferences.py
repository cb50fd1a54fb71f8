"""The reader's number format: their own choice if they made one, and otherwise their browser's."""

from collections.abc import Mapping

from django.http import HttpRequest

from calculators.core.numbers import NumberFormat
from calculators.core.text import Display
from calculators.core.units import System

NUMBER_FORMATS: dict[str, NumberFormat] = {"point": "point", "comma": "comma"}
SYSTEMS: dict[str, System] = {"si": "si", "us": "us"}

_COMMA_LANGUAGES = (
    "af az be bg bs ca cs da de el es et eu fi fo fr gl hr hu hy id is it ka kk ky lb lt lv mk nb nl nn no pl pt ro ru "
    "sk sl sq sr sv tr uk uz vi"
)
_POINT_REGIONS = "de-ch de-li it-ch es-419 es-do es-gt es-hn es-mx es-ni es-pa es-pe es-pr es-sv es-us"


def number_format_of(request: HttpRequest) -> NumberFormat:
    if chosen := NUMBER_FORMATS.get(request.COOKIES.get("numbers", "")):
        return chosen
    tag = request.META.get("HTTP_ACCEPT_LANGUAGE", "").split(",")[0].split(";")[0].strip().lower()
    uses_comma = tag.split("-")[0] in _COMMA_LANGUAGES.split() and tag not in _POINT_REGIONS.split()
    return "comma" if uses_comma else "point"


def display_of(request: HttpRequest, parameters: Mapping[str, object], system: System = "si") -> Display:
    """Return the reader's units and number format. An address carries its own, so a link means the same anywhere."""
    return Display(
        SYSTEMS.get(str(parameters.get("units", "")).lower(), system),
        NUMBER_FORMATS.get(str(parameters.get("numbers"))) or number_format_of(request),
    )
