"""The page that sweeps one input of a sheet."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from calculators.core.form import CONFIRMED, OUTDATED_QUOTES
from calculators.core.inputs import Context, Quantity
from calculators.core.kinds import COUNT, SHARE
from calculators.core.numbers import UnreadableError, write_number
from calculators.core.sheet import Sheet
from calculators.core.sweep import sweep
from calculators.core.table_input import TableInput, with_unit
from calculators.core.text import Amount
from calculators.service import calculate
from calculators.web.page import Page
from calculators.web.views import form_methods, form_with_errors, parameters_of, state_of


class Variables:
    """The inputs of a page that can be swept. A table is swept by scaling its columns of one kind."""

    def __init__(self, page: Page) -> None:
        form = page.calculator.form
        self.page = page
        self.typed = page.state.typed()
        self.number_format = page.display.number_format
        self.inputs: dict[str, Quantity] = {}
        alternatives = {name for names in form.one_of for name in names}
        for name, item in form.inputs.items():
            if isinstance(item, TableInput):
                for kind in dict.fromkeys(column.kind for column in reversed(item.columns)):
                    key = f"{name}.{kind.key}"
                    label = f"Scale of every {kind.key} in the {item.label.lower()}"
                    self.inputs[key] = Quantity(key, label, kind=SHARE)
            elif isinstance(item, Quantity) and (name in self.typed or name not in (*alternatives, *form.quotes)):
                self.inputs[name] = item

    def usual_range(self, item: Quantity) -> tuple[str, str]:
        """Return half and twice the present value, as they would be typed."""
        record = self.page.records.get(item.name)
        reading = record.reading[0] if record else Amount(1, SHARE.key)
        if not isinstance(reading, Amount) or not reading.value:
            return "", ""
        low, high = max(reading.value / 2, item.least or 0), min(reading.value * 2, item.most)
        if item.kind is COUNT:
            low = max(int(low), 1)
        unit = item.kind.unit(self.unit_of(item))
        first, last = (write_number(unit.from_si(end), self.number_format, 1e-6) for end in (low, high))
        return f"{first} {unit.symbol}".strip(), f"{last} {unit.symbol}".strip()

    def unit_of(self, item: Quantity) -> str:
        field = self.page.state.fields.get(item.name)
        return field.unit if field and field.unit else item.kind.si

    def read(self, item: Quantity, text: str) -> float:
        if not text.strip():
            raise UnreadableError("Enter a value.")
        typed = with_unit(text, self.unit_of(item) if item.kind.menu else "")
        return float(item.read(typed, Context(self.number_format)).value)

    def sheet_at(self, item: Quantity, value: float) -> Sheet:
        name, _, scaled_kind = item.name.partition(".")
        changed = self._scaled(name, scaled_kind, value) if scaled_kind else self._written(item, value)
        # A tick holds for one value or one limit, and a quote for one part. Some quotes hold for one duty too.
        form = self.page.calculator.form
        outdated = [each for each in form.one_duty_quotes if each in self.typed and name in form.duty_inputs]
        ticks = [each.name for each in self.page.unusual.values() if each.is_confirmed and not each.limit]
        inputs = self.typed | {each.name: None for each in form.quotes.values() if name in each.pinned_by}
        inputs |= {name: changed, CONFIRMED: [each for each in ticks if each not in (name, *outdated)]}
        if outdated:
            inputs[OUTDATED_QUOTES] = outdated
        slug = self.page.calculator.slug
        return calculate(slug, inputs, self.number_format, catalogue=self.page.catalogue, with_headroom=False)

    def _written(self, item: Quantity, value: float) -> str:
        unit = item.kind.unit(item.kind.api)
        return f"{write_number(unit.from_si(value), self.number_format, 1e-14)} {unit.symbol}"

    def _scaled(self, name: str, kind: str, scale: float) -> object:
        return self.page.state.tables[name].item.scaled(self.typed[name], kind, scale, self.number_format)


@csrf_exempt
@form_methods
def page(request: HttpRequest, slug: str) -> HttpResponse:
    base = Page(state_of(request, slug))
    asked = parameters_of(request)
    if base.sheet is None:
        return form_with_errors(request, base)
    variables = Variables(base)
    given = [each for name, each in variables.inputs.items() if name.partition(".")[0] in variables.typed]
    item = variables.inputs.get(asked.get("vary", "")) or next(iter(given or variables.inputs.values()))
    # A range typed for another input would be in the wrong units.
    is_typed = "from" in asked and asked.get("range_of", item.name) == item.name
    texts = dict(zip(("from", "to"), variables.usual_range(item), strict=True))
    if is_typed:
        texts = {end: asked.get(end, "") for end in texts}
    ends, errors = [], {}
    for end, text in texts.items():
        try:
            ends.append(variables.read(item, text))
        except UnreadableError as error:
            errors[end] = str(error)
    if not errors and ends[0] == ends[1]:
        errors["to"] = "The two ends are the same."
    found = None if errors else sweep(lambda value: variables.sheet_at(item, value), min(ends), max(ends), item.kind)
    labels = {name: each.label for name, each in variables.inputs.items()}
    context = {"page": base, "labels": labels, "item": item, "texts": texts, "errors": errors, "sweep": found}
    return render(request, "calculator/what_if.html", context)
