import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.motors.catalogue import load_motors
from calculators.service import calculate
from catalogs.models import Motor
from tests.helpers import check, notes, page_text, pdf_text, value

pytestmark = pytest.mark.django_db


def duty(segments, **others):
    return calculate("motor-duty", {"segments": segments, **others})


def long_cycle(count):
    torques = {1234: 150, 3999: -90}
    return [{"duration": "0.1 s", "torque": f"{torques.get(index, 20 + index % 7)} Nm"} for index in range(count)]


@given(start=st.floats(-100, 100), end=st.floats(-100, 100), exponent=st.floats(1, 8))
def test_a_ramp_matches_brute_force(start, end, exponent):
    sheet = duty(f"3 s;{start} Nm;{end} Nm|1 s;10 Nm", exponent=exponent)
    ramp = start + (end - start) * (np.arange(30000) + 0.5) / 30000
    for name, power in (("equivalent_torque", exponent), ("rms_torque", 2)):
        expected = ((3 * np.mean(abs(ramp) ** power) + 10**power) / 4) ** (1 / power)
        assert value(sheet, name) == pytest.approx(expected, rel=1e-6)


def test_exactly_the_rated_torque_passes():
    assert duty("10 s;26.3 Nm").selection["motor"] == "4 kW 4-pole"
    assert duty("10 s;26.31 Nm").selection["motor"] == "5.5 kW 4-pole"


def test_a_short_braking_peak_is_governed_by_breakdown():
    sheet = duty("0.001 s;-71 Nm|100 s;0 Nm", motor="4 kW 4-pole")
    assert check(sheet, "Peak torque").capacity == pytest.approx(26.3 * 3.4)
    assert (value(sheet, "max_load"), sheet.headroom.governing) == (pytest.approx(26.3 * 3.4 / 1.25), "Peak torque")
    verdicts = [duty("0.001 s;-89 Nm|100 s;0 Nm", motor="4 kW 4-pole", breakdown_margin=m).verdict for m in (1, 1.1)]
    assert verdicts == ["selected", "none"]


@given(
    rows=st.lists(st.tuples(st.integers(20, 500), st.integers(-50, 50), st.integers(-50, 50)), min_size=1, max_size=6),
    exponent=st.sampled_from([2, 5]),
)
def test_the_worst_ten_minutes_match_brute_force(rows, exponent):
    rows = [*rows, (601, 5, 5)]
    sheet = duty("|".join(f"{time} s;{start} Nm;{end} Nm" for time, start, end in rows), exponent=exponent)
    trace = np.concatenate([a + (b - a) * (np.arange(20 * time) + 0.5) / (20 * time) for time, a, b in rows])
    heat = np.cumsum(np.abs(np.tile(trace, 2)) ** exponent)
    expected = ((heat[12000:] - heat[:-12000]).max() / 12000) ** (1 / exponent)
    assert value(sheet, "worst_stretch_torque") == pytest.approx(expected, rel=1e-4)


def test_each_rest_ends_in_a_start_that_heats_the_motor():
    cycle = "5 s;0 Nm|20 s;30 Nm|10 s;0 Nm|20 s;30 Nm|15 s;0 Nm"
    sheet = duty(cycle, stops_at_rest=True, load_inertia="0.1 kg·m²", motor="7.5 kW 4-pole")
    starting = 2 * value(sheet, "run_up_time")
    expected = (((30 / 48.7) ** 2 * (40 - starting) + 8.2**2 * starting) / (40 + 30 / 3)) ** 0.5
    assert value(sheet, "motor_heating") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("site", "factor", "status"),
    [
        ({"ambient": "122 °F", "altitude": "1501 m"}, 0.86, "pass"),
        ({"ambient": "20 °C", "altitude": "0 m"}, 1, "pass"),
        ({"ambient": "61 °C"}, 0.82, "not_checked"),
        ({"ambient": "-6 °C"}, 1, "not_checked"),
    ],
)
def test_the_site_derates_the_motor(site, factor, status):
    sheet = duty("10 s;20 Nm", motor="4 kW 4-pole", **site)
    assert check(sheet, "Equivalent torque").capacity == pytest.approx(26.3 * factor)
    assert check(sheet, "Site").status == status


@pytest.mark.parametrize(
    ("peak", "motor", "status"), [(21, "4 kW", "pass"), (26, "4 kW", "not_checked"), (27, "5.5 kW", "pass")]
)
def test_a_motor_with_no_breakdown_torque_is_not_offered_for_more_than_its_rated(peak, motor, status):
    Motor.objects.update(breakdown_ratio=None)
    sheet = duty(f"1 s;{peak} Nm|1 s;20 Nm")
    assert (sheet.selection["motor"], check(sheet, "Peak torque").status) == (f"{motor} 4-pole", status)


def test_a_run_up_torque_above_the_dip_fails_though_the_motor_could_break_away():
    sheet = duty("10 s;5 Nm", motor="4 kW 4-pole", run_up_torque="55 Nm")
    assert check(sheet, "Pull-up torque").capacity == pytest.approx(0.7 * 2.6 * 26.3)
    assert sheet.verdict == "none"
    assert "assumed to be 70 %" in notes(sheet)


def test_a_slow_start_picks_a_larger_motor_and_solves_no_further():
    sheet = duty("10 s;5 Nm", load_inertia="20 kg·m²")
    listing = sheet.candidates[0]
    assert listing.candidates[listing.shown - 1].governing.name == "Run-up time"
    assert {candidate.status for candidate in listing.candidates[listing.shown + 1 :]} == {"open"}


@pytest.mark.parametrize("unknown", ["inertia", "hot_stall_time", "starting_ratio"])
def test_a_start_that_lacks_data_is_provisional(unknown):
    Motor.objects.update(**{unknown: None})
    assert duty("10 s;40 Nm", load_inertia="1.5 kg·m²").verdict == "provisional"


def test_a_named_motor_brings_its_own_poles():
    sheet = duty("10 s;30 Nm", motor="4 kW 6-pole")
    assert sheet.selection["motor"] == "4 kW 6-pole"
    assert "poles asked for do not apply" in notes(sheet)


def test_one_pasted_column_is_not_split_at_its_commas(client):
    assert "A comma between digits may be a decimal mark" in page_text(
        client.post("/motor-duty/", {"segments": "1,200\n1,050"})
    )


def test_pasted_text_waits_for_its_button_while_rows_are_on_show(client):
    form = {"segments": "10\t5", "segments-0-duration": "10", "segments-0-torque": "500"}
    waiting = client.post("/motor-duty/", form)
    assert "Equivalent torque 500 N·m" in page_text(waiting)
    assert "10\t5</textarea>" in waiting.text
    assert "Equivalent torque 5 N·m" in page_text(client.post("/motor-duty/", form | {"do": "use:segments"}))


def test_a_pole_count_that_is_not_catalogued_selects_nothing():
    assert duty("10 s;30 Nm", poles=12).verdict == "none"


def test_five_thousand_segments_are_summarised_with_their_peaks(api):
    sheet = duty(long_cycle(5000))
    plotted = [torque for _, torque in sheet.charts[0].lines[0].points]
    assert (len(sheet.tables[0].rows), min(plotted), max(plotted)) == (20, -90, 150)
    assert len(plotted) <= 400
    assert "5000 segments in 20 blocks" in pdf_text(
        api("motor-duty", {"segments": long_cycle(5000)}, "/report.pdf").content
    )
    assert "5,000 rows at most" in api("motor-duty", {"segments": long_cycle(5001)}).json()["errors"]["segments"][0]


@pytest.mark.parametrize(
    "pasted",
    [
        "4\t60\t-30\r\n6\t20\t\r\n",
        "Torque [kNm]\tDuration (ms)\tEnd torque\n0,06\t4000\t-30\n\n0,02\t6000",
        "4 s, 60 Nm, -30 Nm\n6 s, 20 Nm",
    ],
)
def test_rows_pasted_from_a_spreadsheet(client, pasted):
    assert "32.64 N·m" in page_text(client.post("/motor-duty/", {"segments": pasted}))


def test_a_long_paste_survives_a_round_trip_through_the_form(client):
    page = client.post("/motor-duty/", {"segments": "1,5\t20\n" * 900}).text
    assert "too long for the address bar" in page
    again = page.split("<textarea")[1].split(">")[1].split("<")[0]
    assert "1,350 s" in page_text(client.post("/motor-duty/", {"segments": again}))


@pytest.mark.parametrize(
    ("segments", "cause"),
    [
        ("1 s;5 Nm|0 s;5 Nm", "Row 2, duration"),
        ([{"duration": "1 s"}], "Row 1, torque"),
        ([{"duration": "1 s", "torque": "1 Nm", "speed": 1}], "speed"),
        ("Clock\tTorque\n1 s\t5 Nm", "Name the columns"),
        ("1;2;3;4", "4 cells"),
        ([{}], "at least one row"),
    ],
)
def test_a_bad_row_is_named(segments, cause):
    with pytest.raises(InputError, match=cause):
        duty(segments)


@given(st.lists(st.floats(0.1, 2000), min_size=2, max_size=2))
def test_more_torque_never_picks_a_smaller_motor(torques):
    powers = {motor.record.label: motor.rated_power for motor in load_motors()} | {None: 1e9}
    light, heavy = (duty(f"5 s;{torque} Nm", load_inertia="1 kg·m²").selection["motor"] for torque in sorted(torques))
    assert powers[light] <= powers[heavy]
    assert light or min(torques) > 1186  # the rated torque of 185 kW


def test_stopping_with_no_rest_in_the_cycle_is_unusual():
    sheet = duty("2 s;40 Nm|2 s;0.01 Nm", load_inertia="0.5 kg·m²", stops_at_rest=True)
    assert (sheet.verdict, sheet.unusual[0].name) == ("provisional", "stops_at_rest")


def test_a_restart_meets_the_torque_that_follows_the_rest():
    sheet = duty(
        "1 s;140 Nm|19 s;15 Nm|20 s;0 Nm", load_inertia="0.05 kg·m²", stops_at_rest=True, motor="7.5 kW 4-pole"
    )
    assert check(sheet, "Pull-up torque").demand == pytest.approx(175)


def test_a_size_that_only_the_starts_ask_for_is_called_out():
    assert "the start sets this size" in notes(
        duty("5 s;10 Nm|5 s;0 Nm", load_inertia="0.05 kg·m²", stops_at_rest=True)
    )


def named_notes(sheet):
    return {note.name for note in sheet.notes}


def restarting(segments, **others):
    return duty(segments, stops_at_rest=True, **{"load_inertia": "0.1 kg·m²", "motor": "3 kW 4-pole"} | others)


def test_a_nights_rest_does_not_pay_for_an_hour_of_starts():
    sheet = restarting("6 s;18 Nm|9 s;0 Nm|" * 240 + "7 h;0 Nm")
    # A rest counts a third, so a start comes every 9 s. The rated torque is 19.8 N·m, and the current 7.5 times rated.
    expected = (((18 / 19.8) ** 2 * 6 + 7.5**2 * value(sheet, "run_up_time")) / 9) ** 0.5
    assert value(sheet, "worst_stretch_heating") == pytest.approx(expected)
    assert value(sheet, "motor_heating") < 1 < expected
    assert (sheet.verdict, check(sheet, "Motor heating").demand) == ("none", pytest.approx(expected))


def test_starts_more_than_ten_minutes_apart_count_at_their_own_rate():
    sheet = restarting("700 s;19 Nm|30 s;0 Nm|" * 8 + "15 h;0 Nm", load_inertia="1 kg·m²")
    expected = (((19 / 19.8) ** 2 * 700 + 7.5**2 * value(sheet, "run_up_time")) / 710) ** 0.5
    assert (sheet.verdict, check(sheet, "Motor heating").demand) == ("none", pytest.approx(expected))


def test_starts_at_the_end_of_a_run_add_to_its_heat():
    sheet = restarting("20 min;19 Nm|" + "3 s;0 Nm|4 s;19 Nm|" * 5 + "15 h;0 Nm")
    # The 600 s before the last start hold five rests of 3 s, which count 1 s each, and the four starts before it.
    expected = (((19 / 19.8) ** 2 * 595 + 7.5**2 * 4 * value(sheet, "run_up_time")) / 600) ** 0.5
    assert value(sheet, "worst_stretch_heating") == pytest.approx(expected)


def test_two_shifts_a_day_at_nearly_full_load_need_no_larger_motor():
    assert restarting("4 h;19.5 Nm|8 h;0 Nm|" * 2, load_inertia="1 kg·m²").verdict == "selected"


def test_the_worst_ten_minutes_of_starts_are_open_with_no_starting_current():
    Motor.objects.update(starting_current_ratio=None)
    assert check(restarting("6 s;18 Nm|9 s;0 Nm|" * 240 + "7 h;0 Nm"), "Motor heating").status == "not_checked"


@pytest.mark.parametrize("power", ["0.75", "2.2", "7.5", "18.5", "110"])
def test_a_motor_carries_its_rated_power_and_no_more(power):
    assert duty(f"60 min;{power} kW").selection["motor"] == f"{power} kW 4-pole"
    assert duty(f"60 min;{float(power) * 1.0001:.5f} kW", motor=f"{power} kW 4-pole").verdict == "none"


def test_the_smaller_motor_of_the_rms_torque_is_named_only_if_it_passes():
    # 13 × √0.2 = 5.81 N·m takes 1.1 kW, and 13 × 0.2^(1/5) = 9.42 N·m takes 1.5 kW.
    cycle = "2 s;13 Nm|8 s;0 Nm"
    assert "would take the 1.1 kW 4-pole. Enter a heating exponent of 2" in notes(duty(cycle))
    assert duty(cycle, exponent=2).selection["motor"] == "1.1 kW 4-pole"
    # With this margin the peak needs 2.5 × 13 = 32.5 N·m, and the 1.1 kW motor breaks down at 26.5 N·m.
    for sheet in (duty(cycle, breakdown_margin=2.5), duty(cycle, exponent=2), duty("10 s;13 Nm")):
        assert "rms_motor" not in named_notes(sheet)


def test_a_flywheel_that_outlasts_the_peaks_gets_a_note_and_no_credit():
    press = "0.3 s;400 Nm|2.7 s;15 Nm"
    sheet = duty(press, load_inertia="8 kg·m²")
    # The 11 kW motor slips 30 rpm at 71.5 N·m: (8 + 0.1004) × 30 × π / 30 / 71.5 = 0.3559 s.
    assert "time constant of 0.3559 s with the 11 kW 4-pole" in notes(sheet)
    assert sheet.selection == duty(press).selection
    for other in (duty(press, load_inertia="1 kg·m²"), duty("0.1 s;40 Nm", load_inertia="8 kg·m²")):
        assert "no_flywheel_credit" not in named_notes(other)


@pytest.mark.parametrize(
    ("segments", "words"),
    [
        # The RMS torque is 3.6 N·m, and 1.25 × 200 N·m is over the 11 kW motor's breakdown torque.
        ("0.01 s;200 Nm|100 s;3 Nm", "takes 0.55 kW 4-pole; the peak torque sets this size"),
        # The RMS torque is 127 N·m, and the equivalent torque 252 N·m.
        ("0.3 s;400 Nm|2.7 s;15 Nm", "takes 22 kW 4-pole; the heat of the peaks sets this size"),
    ],
)
def test_a_motor_over_twice_what_running_takes_has_its_cause_named(segments, words):
    sheet = duty(segments)
    assert (sheet.verdict, words in notes(sheet)) == ("selected", True)


def test_a_long_run_before_a_longer_rest_is_not_called_oversized():
    assert "oversized_motor" not in named_notes(duty("45 min;96 Nm|23 h;0 Nm"))


@pytest.mark.parametrize(
    "inputs",
    [
        {"segments": "20 s;30 Nm|15 s;0 Nm", "stops_at_rest": True},
        {"segments": "60 s;45 Nm", "motor_stall_time": "2 s", "motor_inertia": "0.2 kg·m²"},
    ],
)
def test_a_blank_inertia_that_decides_gets_a_limit_that_holds(inputs):
    inputs = inputs | {"motor": "7.5 kW 4-pole"}
    sheet = duty(**inputs)
    (blank,) = sheet.unusual
    assert (sheet.verdict, blank.name) == ("provisional", "load_inertia")
    assert duty(**inputs, confirmed="load_inertia").verdict == "selected"
    typed = [duty(**inputs, load_inertia=f"{blank.limit.value * share:.6f} kg·m²") for share in (0.999, 1.001)]
    assert [each.verdict for each in typed] == ["selected", "none"]


def test_a_blank_inertia_stays_open_where_the_rotors_is_unknown_too():
    Motor.objects.update(inertia=None)
    assert check(duty("20 s;30 Nm|15 s;0 Nm", stops_at_rest=True), "Motor heating").status == "not_checked"


def test_a_weak_start_limits_a_blank_run_up_torque():
    sheet = duty("60 s;45 Nm", motor="7.5 kW 4-pole", motor_starting_ratio=1.2)
    (blank,) = sheet.unusual
    assert (sheet.verdict, blank.name) == ("provisional", "run_up_torque")
    assert blank.limit.value == pytest.approx(0.95 * 0.7 * 1.2 * 48.7 / 1.25)
    assert duty("60 s;45 Nm", motor="7.5 kW 4-pole").unusual == ()


def test_a_quoted_breakdown_torque_counts_with_no_start_to_check():
    pinned = {"segments": "1 s;90 Nm|99 s;10 Nm", "motor": "7.5 kW 4-pole"}
    assert "not used" not in notes(duty(**pinned, motor_breakdown_ratio=3))
    assert check(duty(**pinned, motor_breakdown_ratio=2), "Peak torque").status == "fail"


def test_a_breakdown_torque_too_low_for_any_curve_fails_the_start():
    assert duty("60 s;10 Nm", motor="7.5 kW 4-pole", load_inertia="9 kg·m²", motor_breakdown_ratio=1).verdict == "none"


@pytest.mark.parametrize("opening", ["3 s;260 Nm", "0.1 s;0 Nm;260 Nm|3 s;260 Nm"], ids=["a step", "a ramp"])
def test_a_restart_meets_the_load_of_its_first_seconds(opening):
    sheet = duty(f"{opening}|10 min;60 Nm|5 min;0 Nm", stops_at_rest=True, load_inertia="1 kg·m²")
    assert check(sheet, "Pull-up torque").demand == pytest.approx(1.25 * 260)


def test_a_restart_is_timed_against_the_load_that_comes_before_it_ends():
    cycle, pins = "4 s;50 Nm|20 s;150 Nm|20 min;50 Nm|20 min;0 Nm", {"stops_at_rest": True, "motor": "15 kW 4-pole"}
    light, heavy = (duty(cycle, load_inertia=f"{inertia} kg·m²", **pins) for inertia in (0.5, 16))
    assert value(light, "run_up_torque") == pytest.approx((1204 * 50 + 20 * 150) / 1224)
    assert (value(heavy, "run_up_torque"), check(heavy, "Run-up time").status) == (150, "fail")


def test_two_starts_back_to_back_add_up_against_the_stall_time():
    pins = {"stops_at_rest": True, "load_inertia": "15.5 kg·m²", "motor": "15 kW 4-pole"}
    close, apart = (duty(f"15 s;10 Nm|{rest};0 Nm|15 s;10 Nm|90 min;0 Nm", **pins) for rest in ("2 s", "60 min"))
    # About 16 s of cooling at rated losses take back under 0.3 s of a locked rotor's.
    assert check(close, "Run-up time").demand == pytest.approx(2 * value(close, "run_up_time"), abs=0.3)
    assert [check(sheet, "Run-up time").status for sheet in (close, apart)] == ["fail", "pass"]


def test_a_restart_that_a_heavier_load_lengthens_meets_the_load_after_that_too():
    cycle = "1.1 s;10 Nm|3.6 s;70 Nm|6 s;115 Nm|300 s;10 Nm|900 s;0 Nm"
    sheet = duty(cycle, stops_at_rest=True, load_inertia="2.4 kg·m²", motor="7.5 kW 4-pole")
    assert (value(sheet, "run_up_torque"), check(sheet, "Pull-up torque").status) == (pytest.approx(115), "fail")
