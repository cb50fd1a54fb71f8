from playwright.sync_api import expect

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def test_motor_duty_rows_are_added_removed_converted_and_pasted(page):
    page.goto("/motor-duty/")
    expect(page.locator("#headline")).to_have_text("WEG W22 7.5 kW 4-pole")
    page.get_by_role("button", name="Add a row").click()
    expect(page.get_by_label("Duration, row 5")).to_be_focused()
    page.keyboard.type("30")
    expect(page.get_by_label("Torque, row 5", exact=True)).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Torque, row 5", exact=True).fill("130")
    expect(page.locator("#headline")).to_contain_text("18.5 kW")
    page.get_by_role("button", name="Remove row 5").click()
    expect(page.locator("#headline")).to_contain_text("7.5 kW")

    page.get_by_label("Duration, row 1").evaluate(PASTE, "30\t90\n90\t10\n")
    expect(page.locator("#reading-segments")).to_have_text("Read as 2 rows")
    page.get_by_label("Unit of duration").select_option("min")
    expect(page.get_by_label("Duration, row 2")).to_have_value("1.5")
    page.reload()
    expect(page.get_by_label("Duration, row 2")).to_have_value("1.5")
    expect(page.locator("#headline")).to_contain_text("11 kW")


def test_fluid_coupling_follows_the_load_and_pins_a_candidate(page):
    page.goto("/fluid-coupling/")
    expect(page.locator("#headline")).to_have_text("WEG W22 7.5 kW 4-pole with coupling 270")
    expect(page.get_by_role("img", name="Speeds during the start")).to_be_visible()
    page.fill("#load_torque", "500")
    expect(page.locator("#headline")).to_have_text("WEG W22 15 kW 4-pole with coupling 320")
    page.get_by_role("button", name="Show all 11").click()
    page.get_by_role("button", name="Pin 185", exact=True).click()
    expect(page.locator("#headline")).to_have_text("185 does not pass")
