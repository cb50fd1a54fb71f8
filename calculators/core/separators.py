"""The guess at what separates the cells of a table, for files, logs and pasted text alike.

`csv.Sniffer` cannot make it. It splits 0,5;60,5 at its decimal commas, and gives up on a preamble or a single column.
"""

import csv
from collections.abc import Callable

SEPARATORS = "\t;,"  # the comma comes last, since it may be a decimal mark
SPACES = ""  # stands for any run of white space

Fitness = Callable[[str, str], tuple[int, ...] | bool]


def _could_separate(sample: str, separator: str) -> bool:
    return separator in sample or separator == ","  # text with no separator is a CSV of one column


def guess_separator(sample: str, fitness: Fitness = _could_separate, candidates: str = SEPARATORS) -> str:
    """Return the candidate that fits `sample` best, or the first of those that fit equally well."""
    return max(candidates, key=lambda separator: fitness(sample, separator))


def split_line(line: str, separator: str) -> list[str]:
    if '"' not in line:
        return line.split(separator or None)  # `csv` is slower, and takes no tab for a space
    one_line = line[:10_000].replace("\r", " ").lstrip("\n")  # `csv` refuses text after a line break
    return next(csv.reader([one_line], delimiter=separator or " ", skipinitialspace=True))
