"""The search for a word in any letter case. SQLite's own comparison knows the cases of ASCII only."""

import re
import unicodedata

from django.db.models import Q


def containing(word: str, *fields: str) -> Q:
    """Match the rows with `word` in any of `fields`, alike on both databases and in any locale."""
    lookup, wanted = ("icontains", word) if word.isascii() else ("regex", _in_any_case(word))
    return Q(*((f"{field}__{lookup}", wanted) for field in fields), _connector=Q.OR)


def _in_any_case(word: str) -> str:
    return "".join(map(_cases_of, unicodedata.normalize("NFC", word)))


def _cases_of(letter: str) -> str:
    # The third is for a letter that has another form at the end of a word, as sigma has.
    forms = {letter, letter.lower(), f"a{letter.upper()}".lower()[1:], letter.upper(), letter.upper().lower()}
    return f"(?:{'|'.join(map(re.escape, sorted(forms)))})"
