import copy

import pytest
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from calculators.service import calculators
from calculators.web.openapi import document
from tests.helpers import SLUGS, example, examples


def closed(schema):
    """The document lets replies grow. Here a key that it does not name is a fault."""
    if isinstance(schema, dict):
        if schema.get("type") == "object":
            schema.setdefault("additionalProperties", False)
        for part in schema.values():
            closed(part)
    return schema


def conforms(instance, content):
    schema = content["application/json"]["schema"] | {"components": closed(copy.deepcopy(document()["components"]))}
    return [error.message for error in Draft202012Validator(schema).iter_errors(instance)]


def test_the_served_document_is_valid_and_names_every_input(client):
    served = client.get("/api/v1/openapi.json").json()
    validate(served)
    for slug, calculator in calculators().items():
        request = served["components"]["schemas"][slug.title().replace("-", "") + "Request"]
        assert list(request["properties"]["inputs"]["properties"]) == list(calculator.form.inputs)


@pytest.mark.parametrize(
    ("slug", "inputs"),
    [(slug, case["inputs"]) for slug, case in examples()] + [(slug, example(slug)) for slug in SLUGS],
)
def test_real_requests_and_replies_conform(api, slug, inputs):
    operation, response = document()["paths"][f"/api/v1/calculators/{slug}"]["post"], api(slug, inputs)
    assert conforms({"inputs": inputs}, operation["requestBody"]["content"]) == []
    assert conforms(response.json(), operation["responses"][str(response.status_code)]["content"]) == []
