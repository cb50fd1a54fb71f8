"""The drive train, through the gearmotor. Its worked examples are in tests/examples."""

import math
import random
from itertools import zip_longest

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.core.inputs import Context
from calculators.drive_train import couplings
from calculators.drive_train.method import size_drive
from calculators.gearmotor.load import demand_of, work_out
from calculators.service import calculate, calculators
from catalogs.models import Motor, Reducer, ReducerSeries
from tests.helpers import check, example, notes, specification, value

pytestmark = pytest.mark.django_db
SHAFT = {"load_torque": "400 Nm", "load_speed": "50 rpm", "load_class": "uniform"}
WINCH = {"mass": "800 kg", "speed": "12 m/min", "diameter": "200 mm", "slope": "90°", "friction_factor": 0}


def gearmotor(base, **changes):
    return calculate("gearmotor", base | changes)


def drive_of(inputs):
    calculator = calculators()["gearmotor"]
    catalogue = calculator.load_catalogue()
    machine = calculator.inputs_type(
        **calculator.form.arguments(calculator.form.read(inputs, Context(catalogue=catalogue)))
    )
    return size_drive(machine, demand_of(machine, work_out(machine)), catalogue)


def second_maker(**figures):
    """One made-up size, with rows at two input speeds and no series row."""
    for speed, torque in ((900, 700), (1400, 600)):
        row = {"rated_torque": torque, "efficiency": 0.95, "thermal_power": 9000} | figures
        Reducer.objects.create(series="Other", size="X1", ratio=29, input_speed=speed / 60, **row)


duties = st.fixed_dictionaries(
    {
        "load_torque": st.floats(1, 4.2).map(lambda power: f"{10**power:.1f} Nm"),
        "load_speed": st.floats(0.7, 3.17).map(lambda power: f"{10**power:.1f} rpm"),
        "holds_load": st.booleans(),
        "control": st.sampled_from(["direct", "inverter"]),
        "starts_per_hour": st.sampled_from([1, 30, 240]),
        "breakaway_share": st.sampled_from([1, 2.5]),
        "ambient": st.sampled_from(["20 °C", "50 °C"]),
        "motor_series": st.sampled_from(["WEG W22", "WEG W22", "SEW DRN"]),
    }
)


def best_by_trying_every_reducer(search, motor):
    """Return the open checks, the rating and the gearbox that the rules of the pick give one motor, or None."""
    exact = motor.rated_speed / search.demand.speed
    # A ratio that is a quarter out needs no trial to fail.
    gears = [gear for gear in search.requirements.rater.gearing.gears if 0.75 < gear.ratio / exact < 1.25]

    def gaps(gearbox):
        checks = search.most_known_of(motor, gearbox).checks
        if any(each.status == "fail" or each.needs_pin for each in checks):
            return None
        return sum(each.status == "not_checked" for each in checks)

    sizes = [(0, 0, "direct"), *((gear.bulk, abs(exact / gear.ratio - 1), gear) for gear in gears)]
    passing = [(gaps(gearbox), bulk, miss, gearbox) for bulk, miss, gearbox in sizes if gaps(gearbox) is not None]
    if not passing:
        return None if gaps(search.own_gearbox(motor)) is None else (gaps("own") + 1, math.inf, "own")
    largest = 2.5 * max(300, min(bulk for _, bulk, _, _ in passing))
    count, bulk, _, gearbox = min((each for each in passing if each[1] <= largest), key=lambda each: each[:3])
    return count, max(300, bulk), gearbox


@pytest.mark.slow
@given(duties)
def test_the_search_gives_the_same_pick_as_trying_every_pair(inputs):
    drive = drive_of(inputs)
    search = drive.search
    # A motor too weak for the load with no loss at all needs no trial to fail.
    motors = [each for each in search.motors if each.rated_power > math.pi * search.demand.speed * search.demand.torque]
    for motor, next_motor in zip_longest(motors, motors[1:]):
        if best := best_by_trying_every_reducer(search, motor):
            after = next_motor and best_by_trying_every_reducer(search, next_motor)
            steps_up = after and after[0] <= best[0] and after[2] != "own" and after[1] <= best[1] / 2
            assert (drive.pair.motor, drive.pair.gearbox) == ((next_motor, after[2]) if steps_up else (motor, best[2]))
            return
    assert not drive.passes


@given(duties)
def test_power_in_is_never_under_power_out_and_a_hanging_load_has_a_brake(inputs):
    sheet = gearmotor(inputs)
    figures = {name: amount.value for name, amount in sheet.values().items()}
    output = math.tau * figures["output_speed"] * figures["reducer_torque"]
    assert figures["supply_power"] >= figures["reducer_input_power"] >= output * (1 - 1e-12)
    assert figures["required_power"] >= math.tau * figures["wanted_speed"] * figures["reducer_torque"]
    if sheet.verdict != "none":
        assert ("Brake" in [part.role for part in sheet.parts]) == inputs["holds_load"]


def ordinary_duties(slug, pick):
    return {
        "screw-jack": {
            "running_load": f"{pick(5, 400):.0f} kN",
            "jacks": round(pick(1, 6)),
            "travel_speed": f"{pick(150, 1200):.0f} mm/min",
            "motor_series": "WEG W22",
        },
        "chain-lift": example("chain-lift")
        | {
            "load": f"{pick(500, 12000):.0f} kg",
            "speed": f"{pick(3, 12):.1f} m/min",
            "pitch": f"{round(pick(4, 9))}0 mm",
        },
        "variator": {
            "max_speed": f"{(top := pick(8, 120)):.1f} rpm",
            "min_speed": f"{top / pick(2, 4):.1f} rpm",
            "torque_at_max_speed": f"{pick(200, 1600) / (top * math.tau / 60):.1f} Nm",
            "load_class": "medium",
            "hours_per_day": 8,
        },
    }[slug]


@pytest.mark.parametrize("slug", ["screw-jack", "chain-lift", "variator"])
def test_nine_in_ten_ordinary_duties_name_their_reducer(slug):
    seeded = random.Random(11)

    def pick(low, high):
        return math.exp(seeded.uniform(math.log(low), math.log(high)))

    sheets = [calculate(slug, ordinary_duties(slug, pick), with_headroom=False) for _ in range(50)]
    assert sum(any(part.role == "Reducer" and part.row for part in sheet.parts) for sheet in sheets) >= 45
    assert slug == "variator" or all("Brake" in [part.role for part in sheet.parts] for sheet in sheets if sheet.parts)


@pytest.mark.parametrize(
    ("poles", "speed", "capacity"),
    [(8, "25 rpm", 700), (6, "33 rpm", 600), (4, "50 rpm", 600 * 1400 / 1445), (2, "100 rpm", None)],
)
def test_the_rating_is_that_of_the_next_faster_column_and_then_of_the_same_power(poles, speed, capacity):
    second_maker()
    sheet = gearmotor(SHAFT, reducer="X1", load_speed=speed, poles=poles)
    assert check(sheet, "Reducer torque").capacity == (capacity and pytest.approx(capacity))


def test_a_second_maker_borrows_the_charts_and_leaves_the_rest_open():
    second_maker()
    sheet = gearmotor(SHAFT, reducer_series="Other", holds_load=True)
    assert "Other has no service chart of its own, so Motovario's is used" in notes(sheet)
    assert {each.name for each in sheet.checks if each.status == "not_checked"} == {
        "Reducer for lifting",
        "Reducer peak at the start",
        "Reducer peak when braking",
    }
    quoted = {"reducer": "X1", "reducer_peak_factor": 3.5, "reducer_lifting_torque": "450 Nm"}
    assert gearmotor(SHAFT, holds_load=True, **quoted).verdict == "selected"
    Reducer.objects.create(
        series="Other", size="X1", ratio=31, input_speed=1400 / 60, rated_torque=600, efficiency=0.95
    )
    assert gearmotor(SHAFT, holds_load=True, reducer_ratio=29, **quoted).verdict == "selected"
    unplaced = gearmotor(SHAFT, holds_load=True, **quoted)
    assert (unplaced.verdict, "Give the reducer ratio that this quote is for" in notes(unplaced)) == (
        "provisional",
        True,
    )


def test_a_row_with_no_efficiency_or_no_torque_is_never_selected():
    second_maker(efficiency=None)
    assert check(gearmotor(SHAFT, reducer_series="Other"), "Reducer efficiency").status == "not_checked"
    Reducer.objects.filter(series="Other").update(rated_torque=None)
    assert gearmotor(SHAFT, reducer_series="Other").selection["reducer"] is None


def test_a_worm_starts_on_its_efficiency_at_rest_and_is_open_for_heat_and_lifting():
    sheet = gearmotor(WINCH, reducer_kind="worm")
    row = Reducer.objects.get(size=sheet.selection["reducer"], ratio=sheet.selection["reducer_ratio"])
    assert check(sheet, "Motor starting torque").demand == pytest.approx(
        1.25 * 784.8 / row.ratio / row.static_efficiency
    )
    assert [check(sheet, name).status for name in ("Reducer heat", "Reducer for lifting")] == ["not_checked"] * 2
    assert "Brake" in [part.role for part in sheet.parts]


def test_the_reducers_heat_follows_ambient_running_share_and_altitude():
    sheet = gearmotor(SHAFT, reducer="H062", ambient="26 °C", running_share="60 %", altitude="1600 m")
    assert check(sheet, "Reducer heat").capacity == pytest.approx(15500 * 1.07 * 0.85)
    assert check(gearmotor(SHAFT, reducer="H062", ambient="55 °C"), "Reducer heat").status == "not_checked"


def test_past_the_chart_the_service_factor_is_open_until_the_maker_gives_one():
    busy = SHAFT | {"starts_per_hour": 150}
    verdicts = [gearmotor(busy, service_factor=typed, quote_reference="Q1").verdict for typed in (None, 1, 1.5)]
    assert verdicts == ["provisional", "provisional", "selected"]
    assert gearmotor(busy, service_factor=1.5).verdict == "provisional"


def test_a_fan_needs_its_inertia():
    fan = {"load_power": "9 kW", "load_speed": "1470 rpm", "load_exponent": 2}
    assert [gearmotor(fan, load_inertia=typed).verdict for typed in (None, "1 kg m2")] == ["provisional", "selected"]


def test_a_chain_on_the_output_leaves_the_radial_load_open_until_it_is_given():
    chained = SHAFT | {"extra_ratio": 2, "reducer": "H052"}
    statuses = [check(gearmotor(chained, radial_load=pull), "Radial load").status for pull in (None, "2 kN", "50 kN")]
    assert statuses == ["not_checked", "pass", "fail"]


def test_a_mixer_that_turns_faster_takes_more_torque():
    sheet = gearmotor(SHAFT, load_exponent=2, reducer_ratio=27)
    assert value(sheet, "motor_torque") == pytest.approx(400 * (value(sheet, "output_speed") * 60 / 50) ** 2 / 27 / 0.9)


def test_the_brakes_range_is_capped_by_the_reducer_and_a_weak_brake_fails():
    sheet = gearmotor(example("gearmotor"))
    # 999.7 N·m hangs, the reducer allows 6,286 N·m, and 0.03636 of 0.1006 kg·m² lies beyond it.
    assert value(sheet, "greatest_brake_torque") == pytest.approx((999.7 + 5286 * 0.10056 / 0.03636) / 41.3, rel=1e-3)
    # At 1,530 rpm rising to 1,760 for 0.1 s, then to rest in 0.7656 s, on a pulley of 315 mm.
    assert value(sheet, "brake_distance") == pytest.approx(
        (1645 * 0.1 + 880 * 0.7656) / 60 / 41.3 * math.pi * 0.315, rel=1e-3
    )
    assert check(gearmotor(example("gearmotor"), reducer="H102", brake_torque="30 Nm"), "Brake torque").status == "fail"


def test_a_catalogued_brake_is_the_smallest_that_holds_and_its_heat_is_open():
    heavy = WINCH | {"mass": "3 t", "brake_series": "SIBRE TE"}
    sheet = gearmotor(heavy)
    assert (sheet.selection["brake"], check(sheet, "Brake heat").status) == ("TE 200/23/5", "not_checked")
    assert gearmotor(heavy, brake="TE 200/23/5", brake_energy_limit="50 kJ", brake_delay="0.1 s").verdict == "selected"


def test_a_brake_that_cannot_be_set_so_low_is_set_at_its_lowest_and_its_wheel_counts():
    sheet = gearmotor(WINCH, brake_series="SIBRE TE")  # 22 N·m is under every range
    assert (sheet.selection["brake"], value(sheet, "brake_torque")) == ("TE 250/23/5", 40)
    assert value(sheet, "total_inertia") > 100 * 0.25**5 > value(gearmotor(WINCH), "total_inertia")


def test_a_load_that_spins_a_light_rotor_needs_a_faster_brake():
    light = WINCH | {"mass": "239 kg", "speed": "7.5 m/min"}
    assert check(gearmotor(light, brake_delay="0.1 s"), "Overspeed before the brake bites").status == "not_checked"
    slow, sheet = gearmotor(light, brake_delay="0.1 s"), gearmotor(light)
    gained = value(slow, "braking_speed") - value(slow, "lowering_speed")
    assert value(sheet, "longest_brake_delay") == pytest.approx(
        0.1 * (2250 / 60 - value(slow, "lowering_speed")) / gained
    )
    assert "from 2,250 rpm, 5 stops an hour; closing within 0.03" in specification(sheet, "Brake")
    assert "brake delay of" not in notes(sheet)


def test_an_unknown_inertia_stops_growing_with_the_motor_that_is_tried():
    # Running takes 20 kW / 0.9, so the largest usual motor is the 37 kW.
    sheet = gearmotor({"load_power": "20 kW", "load_speed": "30 rpm", "load_class": "medium"}, motor="90 kW 4-pole")
    rotor = Motor.objects.get(series="WEG W22", model="37 kW 4-pole").inertia
    assert value(sheet, "load_inertia_at_motor") == pytest.approx(3 * rotor)


def test_a_row_with_no_peak_rating_is_not_offered_for_many_times_its_rating():
    ReducerSeries.objects.update(peak_factor=None)
    car = {"mass": "15 t", "speed": "1.5 m/s", "diameter": "500 mm", "friction_factor": 0.02, "starts_per_hour": 120}
    sheet = gearmotor(car)
    assert value(sheet, "reducer_peak_torque") <= 3 * value(sheet, "reducer_capacity")


def test_a_ratio_with_a_kind_narrows_the_catalogue():
    assert gearmotor(WINCH, reducer_kind="worm", reducer_ratio=80).selection["reducer"] == "SW150"


def test_between_two_rows_the_lower_efficiency_counts():
    second_maker()
    Reducer.objects.filter(series="Other", rated_torque=700).update(efficiency=0.9)
    assert value(gearmotor(SHAFT, reducer="X1", load_speed="33 rpm", poles=6), "reducer_efficiency") == 0.9


def test_an_own_reducer_and_an_inverter_are_specified_in_full():
    sheet = gearmotor(WINCH, reducer_ratio=75, control="inverter", radial_load="8 kN")
    wanted = [
        "Ratio 75:1",
        "rated 933.9 N·m",
        "peak",
        "90 % efficient",
        "thermal power",
        "radial load 8,000 N",
        "lifting",
    ]
    assert [words for words in wanted if words not in specification(sheet, "Reducer")] == []
    inverter = specification(gearmotor(WINCH, control="inverter", supply_voltage="480 V"), "Inverter")
    # The 2.2 kW motor draws 4.42 A, and a drive that lowers needs a quarter more.
    assert inverter.startswith("For 5.525 A at 40 °C and 1,000 m; 150 % of that current for 2 s in each move; 480 V")


def test_other_series_show_their_yearly_energy(api):
    reply = api("gearmotor", SHAFT).json()
    energy = {
        each["series"].split(",")[0]: each["values"].get("yearly_energy")
        for each in reply["candidates"]
        if each["role"] == "alternative"
    }
    assert energy["Motovario SW"]["value"] > energy["Motovario B"]["value"] > reply["values"]["yearly_energy"]["value"]
    assert len(reply["candidates"]) <= 15
    torque, speed = reply["values"]["motor_torque"]["value"], 1445 * math.tau / 60
    assert reply["values"]["yearly_energy"]["value"] == pytest.approx(torque * speed / 0.887 * 8 * 250 * 3600)


def test_renolds_example_takes_an_rsc110():
    inputs = {
        "load_power": "7.5 kW",
        "load_speed": "1440 rpm",
        "load_class": "medium",
        "hours_per_day": 18,
        "starts_per_hour": 15,
    }
    rows = calculators()["screw-jack"].load_catalogue().couplings
    trials = [
        couplings.try_coupling(drive_of(inputs).pair, row) for row in sorted(rows, key=lambda row: row.rated_torque)[:3]
    ]
    assert [(trial.row.record.label, trial.passes) for trial in trials[1:]] == [("RSC90", False), ("RSC110", True)]
    assert trials[2].checks[0].demand == pytest.approx(7500 / (1440 * math.tau / 60) * 1.8)


def test_a_blank_peak_factor_or_rotor_inertia_leaves_the_peak_open():
    ReducerSeries.objects.update(peak_factor=None)
    assert check(gearmotor(example("gearmotor"), reducer="H102"), "Reducer peak at the start").status == "not_checked"
    Motor.objects.update(inertia=None)
    assert gearmotor(example("gearmotor")).verdict == "provisional"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (SHAFT | {"slope": "10°"}, "slope"),
        (WINCH | {"friction_factor": None}, "friction_factor"),
        (WINCH | {"load_speed": "5 rpm"}, "load_speed"),
        (SHAFT | {"reducer": "H102", "reducer_ratio": 400}, "reducer_ratio"),
        (SHAFT | {"reducer": "H102", "reducer_kind": "worm"}, "reducer"),
    ],
)
def test_what_would_be_dropped_is_refused(inputs, name):
    with pytest.raises(InputError) as refusal:
        gearmotor(inputs)
    assert list(refusal.value.errors) == [name]


def test_a_gradient_is_rise_over_run():
    assert value(gearmotor(WINCH, slope="100 %"), "travel_force") == pytest.approx(800 * 9.81 / math.sqrt(2))


@pytest.mark.parametrize("inputs", calculators()["gearmotor"].starting_points.values())
def test_each_starting_point_names_a_motor_and_a_reducer(inputs):
    sheet = gearmotor(inputs)
    assert (bool(sheet.selection["motor"] and sheet.selection["reducer"]), sheet.unusual) == (True, ())
