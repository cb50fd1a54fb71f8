"""A button acts only when it is pressed, and a reply takes away nothing that was typed."""

from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from catalogs.models import ChainLiftModel
from tests.helpers import SLUGS

OPEN_EVERY_FOLD = "document.querySelectorAll('#workspace details').forEach((fold) => (fold.open = true))"
SHOWN_VALUES = """() => Object.fromEntries(
  [...document.querySelectorAll("#inputs :is(input:not([type=hidden], [type=checkbox]), select, textarea)")]
    .map((control) => [control.id, control.value]))"""
FOCUSED = """() => {
  const control = document.activeElement;
  const takesText = control.matches("input:not([type]), textarea");
  return control.closest("#inputs") && {id: control.id, value: control.value, takesText};
}"""
# In one go, so that the button has the focus before the delayed request leaves, however slow the machine.
TYPE_AND_MOVE_TO = """(button) => {
  document.querySelector("#inputs input:not([type])").dispatchEvent(new Event("input", {bubbles: true}));
  button.focus();
}"""


def recalculated(page, type_something):
    """Waits for the request that the typing starts, and returns it once its reply is on the page."""
    with page.expect_request(lambda request: request.method == "POST") as sent:
        type_something()
    expect(page.locator("#result")).not_to_have_attribute("aria-busy", "true")
    return sent.value


def assert_only_recalculates(request, slug):
    assert urlsplit(request.url).path == f"/{slug}/"
    assert not {"do", "csrfmiddlewaretoken"} & parse_qs(request.post_data).keys()


def cycle(page):
    return page.locator("table.rows tbody tr").evaluate_all(
        "(rows) => rows.map((row) => [...row.querySelectorAll('input')].map((cell) => cell.value))"
    )


def test_the_focus_on_a_rows_button_keeps_the_row_until_it_is_pressed(page):
    page.goto("/motor-duty/")
    remove = page.get_by_role("button", name="Remove row 1")
    assert_only_recalculates(recalculated(page, lambda: remove.evaluate(TYPE_AND_MOVE_TO)), "motor-duty")
    assert len(cycle(page)) == 4
    page.get_by_label("Duration, row 2").focus()
    page.keyboard.press("Shift+Tab")
    expect(remove).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("table.rows tbody tr")).to_have_count(3)


def test_rows_are_removed_added_and_typed_in_before_any_reply_has_come(page):
    page.goto("/motor-duty/")
    first, _, third, _ = cycle(page)
    page.route("**/motor-duty/", lambda route: None)
    for name in ("Remove row 4", "Remove row 2", "Add a row"):
        page.get_by_role("button", name=name).click()
    for text in ("14", "55"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.get_by_label("Torque, row 2", exact=True).select_text()
    page.keyboard.type("-3")
    page.unroute("**/motor-duty/")
    expect(page.locator("#reading-segments")).to_have_text("Read as 3 rows")
    recalculated(page, lambda: page.keyboard.type("0"))
    assert cycle(page) == [first, [third[0], "-30", third[2]], ["14", "55", ""]]


def test_a_cycle_is_typed_straight_through_with_tab(page):
    page.goto("/motor-duty/")
    typed = [[f"{9 - row} s", f"{60 + row}", f"{40 + row}"] for row in range(5)]
    page.get_by_label("Duration, row 1").select_text()
    for index, row in enumerate(typed):
        if index == 4:
            page.keyboard.press("Enter")  # on "Add a row", and with no wait for its reply
        for text in row:
            page.keyboard.type(text)
            page.keyboard.press("Tab")
    expect(page.locator("#reading-segments")).to_have_text("Read as 5 rows")
    assert [[text.removesuffix(" s") for text in row] for row in cycle(page)] == [
        [text.removesuffix(" s") for text in row] for row in typed
    ]


@pytest.mark.parametrize("keys_before_the_reply", range(4))
@pytest.mark.parametrize(
    ("slug", "menu", "unit", "field"),
    [("motor-duty", "segments-torque_unit", "kN·m", "segments-0-torque"), ("chain-lift", "load_unit", "lb", "load")],
)
@pytest.mark.slow
def test_a_number_typed_just_after_a_change_of_unit_stays_as_typed(
    page, slug, menu, unit, field, keys_before_the_reply
):
    text = "2.05"
    page.goto(f"/{slug}/")
    page.route(f"**/{slug}/", lambda route: None)
    with page.expect_request(lambda request: f"{field}={text[:keys_before_the_reply]}" in (request.post_data or "")):
        page.select_option(f"#{menu}", unit)
        page.locator(f"#{field}").select_text()
        page.keyboard.type(text[:keys_before_the_reply])
    page.unroute(f"**/{slug}/")  # which lets what was held go on
    expect(page.locator(f"#{menu}")).to_have_attribute("data-unit", unit)
    expect(page.locator("#result")).not_to_have_attribute("aria-busy", "true")
    recalculated(page, lambda: page.keyboard.type(text[keys_before_the_reply:]))
    expect(page.locator(f"#{field}")).to_have_value(text)
    if slug == "motor-duty":
        expect(page.locator("#segments-2-torque")).to_have_value("-0.025")  # the other cells are converted


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_tabbing_through_a_whole_form_while_typing_changes_only_what_was_typed(page, slug):
    page.goto(f"/{slug}/")
    page.evaluate(OPEN_EVERY_FOLD)
    expected, typed_in = page.evaluate(SHOWN_VALUES), set()
    page.locator("#inputs :is(input, select, button):visible").first.focus()
    while control := page.evaluate(FOCUSED):
        if not control["takesText"]:
            page.keyboard.press("Tab")
            continue
        text = expected[control["id"]] = f"{control['value']}1"

        def type_and_tab(text=text):
            page.keyboard.insert_text(text)
            page.keyboard.press("Tab")

        page.keyboard.press("ControlOrMeta+a")
        assert_only_recalculates(recalculated(page, type_and_tab), slug)
        typed_in.add(control["id"])
    assert page.evaluate(SHOWN_VALUES) == expected
    assert len(typed_in) == page.locator("#inputs :is(input:not([type]), textarea)").count()


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_no_button_of_a_sheet_acts_by_having_the_focus(page, slug):
    page.goto(f"/{slug}/")
    page.evaluate(OPEN_EVERY_FOLD)
    before, buttons = page.evaluate(SHOWN_VALUES), page.locator("#workspace button:visible")
    assert buttons.count() > 5
    for button in buttons.all():
        assert_only_recalculates(recalculated(page, lambda button=button: button.evaluate(TYPE_AND_MOVE_TO)), slug)
    assert page.evaluate(SHOWN_VALUES) == before


def test_the_focus_alone_neither_saves_nor_stores(admin_page):
    page = admin_page
    page.goto("/chain-lift/")
    page.get_by_text("Makers' quotes").click()
    page.fill("#quote_reference", "Q-17")
    page.fill("#column_capacity", "15 kN")
    for name in ("store-quotes", "save", "download"):
        button = page.locator(f"#{name}")
        expect(button).to_be_visible()
        request = recalculated(page, lambda button=button: button.evaluate(TYPE_AND_MOVE_TO))
        assert_only_recalculates(request, "chain-lift")
    assert not ChainLiftModel.objects.exists()


def test_an_answer_that_waits_for_its_button_outlasts_a_reply_unless_its_part_changes(page):
    page.goto("/screw-jack/")
    answer = page.locator(".answer").get_by_label("Power limit of one jack")
    page.locator(".answer", has=page.get_by_label("Power limit of one jack")).get_by_text("Enter the quote").click()
    answer.fill("3 hp")
    recalculated(page, lambda: page.fill("#running_load", "23000"))
    expect(answer).to_have_value("3 hp")
    page.fill("#jacks", "2")
    expect(page.locator("#headline")).to_contain_text("M 10")
    expect(answer).to_have_value("")


def test_a_title_block_typed_while_a_reply_is_on_its_way_is_kept(page):
    held = []
    page.goto("/hoist/")
    page.route("**/hoist/", lambda route: held.append(route), times=1)
    with page.expect_request("**/hoist/"):
        page.get_by_role("button", name="Pin MS2").click()
    page.get_by_text("Report options").click()
    page.get_by_label("Project").fill("Dock 4")
    held[0].continue_()
    expect(page.locator("#headline")).to_contain_text("MS2")
    expect(page.get_by_label("Project")).to_have_value("Dock 4")
