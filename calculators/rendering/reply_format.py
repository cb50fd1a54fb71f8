"""The shape of the API's reply, from which its OpenAPI schemas are made. Fields are sent in the order given here."""

from msgspec import Struct

from calculators.core.checks import Status
from calculators.core.rows import Quality
from calculators.core.sheet import CandidateStatus, Verdict


class Amount(Struct):
    value: float | None
    unit: str


class Check(Struct):
    name: str
    part: str
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None
    detail: str


class NotApplicable(Struct):
    name: str
    reason: str


class ToConfirm(Struct):
    text: str
    inputs: tuple[str, ...]


class Unusual(Struct):
    input: str
    reason: str
    confirmed: bool
    limit: Amount | None


class Quote(Struct):
    input: str
    value: float | None
    unit: str
    part: str
    reference: str


class Headroom(Amount):
    governing_check: str
    not_checked: tuple[str, ...]
    specified: tuple[str, ...]


class Candidate(Struct):
    role: str
    name: str
    series: str
    status: CandidateStatus
    chosen: bool
    utilisation: float | None
    reason: str
    pin: dict[str, str]
    values: dict[str, Amount]


class Step(Struct):
    section: str
    name: str
    label: str
    symbol: str
    equation: str
    operands: dict[str, Amount]
    value: float | None
    unit: str
    residual: Amount | None
    remark: str
    source: str


class Part(Struct):
    role: str
    name: str
    quantity: int | None
    specification: str
    to_source: bool


class CatalogueRow(Struct):
    table: str
    name: str
    source: str
    quality: Quality


class Reply(Struct):
    calculator: str
    method_version: int
    verdict: Verdict
    verdict_line: str
    headline: str
    selection: dict[str, str | float | None]
    values: dict[str, Amount]
    checks: list[Check]
    not_applicable: list[NotApplicable]
    not_covered: tuple[str, ...]
    to_confirm: list[ToConfirm]
    unusual: list[Unusual]
    quotes: list[Quote]
    headroom: Headroom | None
    candidates: list[Candidate]
    steps: list[Step]
    notes: list[str]
    parts: list[Part]
    catalogue_rows: list[CatalogueRow]
