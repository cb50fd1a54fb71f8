"""Changes to an opening example that lead a released calculator down the paths that its stored examples miss.

Each comes with the verdict and the parts that the release itself gave, which show that the path is still taken.
"""

from typing import NamedTuple


class Duty(NamedTuple):
    changes: dict
    verdict: str
    selection: dict = {}
    parts: tuple = ()  # words in the roles of the parts to buy


REFERENCE = {"quote_reference": "Offer Q-1"}
MS1 = {"series": "MotoSuiveur", "unit": "MS1", "arrest_type": "friction"}
H102 = {"reducer_series": "Motovario H", "reducer": "H102"}
SIBRE = {"brake_series": "SIBRE TE"}
SHAFT = dict.fromkeys(("mass", "speed", "diameter", "slope", "friction_factor"), "")
WINCH = {"mass": "800 kg", "speed": "12 m/min", "diameter": "200 mm", "slope": "90°", "friction_factor": "0"}
LARGER_MOTOR = {"motor": "11 kW 4-pole"}
M5 = {"series": "Uni-Lift M", "model": "M 5", "jack_ratio": "6:1"}
QUOTED_CHAIN = {"column_capacity": "20 kN", "quoted_stroke": "4 m", "quoted_speed": "12 m/min", **REFERENCE}

HOIST = {
    "a larger unit pinned": Duty({"unit": "MS3"}, "selected", {"unit": "MS3"}),
    "too small a unit pinned": Duty({"unit": "MS0"}, "none", {"unit": None}),
    "a limiter pinned": Duty({"limiter": "TL80-48"}, "selected", {"limiter": "TL80-48"}),
    "too small a limiter pinned": Duty({"limiter": "TL40-24"}, "none"),
    "no limiter": Duty({"limiter_possible": "no"}, "selected", {"limiter": None}),
    "recovery and rupture": Duty({"recovery": "yes", "rupture_safety_factor": "6"}, "selected", {"unit": "MS2"}),
}
WEAK_MOTOR = {"too small a motor pinned": Duty({"motor": "0.37 kW 4-pole"}, "none", {"motor": None})}
WEAK_DRIVE = WEAK_MOTOR | {"too small a reducer pinned": Duty({"reducer": "H032"}, "none", {"reducer": None})}

DUTIES = {
    ("1.0.0", "hoist"): HOIST,
    ("1.0.0", "chain-lift"): {**WEAK_MOTOR, "a motor pinned": Duty(LARGER_MOTOR, "provisional", LARGER_MOTOR)},
    ("1.0.0", "fluid-coupling"): WEAK_MOTOR,
    ("1.0.0", "motor-duty"): {
        **WEAK_MOTOR,
        "a motor pinned": Duty(
            {"segments": "2 s;70 N·m|12 s;35 N·m|2 s;-25 N·m|8 s;0 N·m", **LARGER_MOTOR}, "selected", LARGER_MOTOR
        ),
    },
    ("1.0.0", "screw-jack"): {"a larger jack pinned": Duty({"model": "M 10"}, "provisional", {"model": "M 10"})},
    ("1.0.0", "variator"): {"no variator": Duty({"torque_at_max_speed": "900 kN·m"}, "none")},
    ("1.1.0", "hoist"): {
        **HOIST,
        "a quote that holds": Duty({"quoted_arrest_torque": "5000 N·m", **MS1, **REFERENCE}, "selected"),
        "a quote that fails": Duty({"quoted_arrest_torque": "4000 N·m", **MS1, **REFERENCE}, "none"),
    },
    ("1.1.0", "gearmotor"): {
        **WEAK_DRIVE,
        "motor and reducer pinned": Duty(
            {"motor": "9.2 kW 4-pole", "reducer": "H122"}, "selected", {"motor": "9.2 kW 4-pole", "reducer": "H122"}
        ),
        "no motor is large enough": Duty({"mass": "2000 t"}, "none", {"motor": None}),
        "a brake from a series": Duty(SIBRE, "provisional", {"brake": "TE 250/23/5"}),
        # Corrected since the release, which passed it on an assumed delay.
        "a quoted brake with no delay": Duty(
            {"brake": "TE 200/23/5", "brake_energy_limit": "50 kJ", **SIBRE, **REFERENCE},
            "provisional",
            {"brake": "TE 200/23/5"},
        ),
        "a quoted brake": Duty(
            {"brake": "TE 200/23/5", "brake_energy_limit": "50 kJ", "brake_delay": "0.1 s", **SIBRE, **REFERENCE},
            "selected",
            {"brake": "TE 200/23/5"},
        ),
        "too weak a brake": Duty({"brake_torque": "5 N·m"}, "none"),
        "an inverter": Duty({"control": "inverter", "ramp_time": "3 s"}, "selected", parts=("inverter", "brake")),
        "an inverter and no brake": Duty({"control": "inverter", "slope": "0°"}, "selected", parts=("inverter",)),
        "no worm will lift it": Duty(WINCH | {"reducer_kind": "worm"}, "provisional", {"reducer": None}),
        "a worm that holds a load": Duty(
            WINCH | {"mass": "100 kg", "reducer": "SW090"}, "provisional", {"reducer": "SW090"}
        ),
        "a reducer to specification": Duty({"reducer_ratio": "40"}, "selected", {"reducer": None}, ("reducer",)),
        "a chain and a radial load": Duty({"extra_ratio": "2", "radial_load": "5 kN"}, "selected", {"reducer": "H082"}),
        "a mixer": Duty(
            SHAFT | {"load_power": "3 kW", "load_speed": "60 rpm", "load_exponent": "2"},
            "selected",
            {"reducer": "H062"},
        ),
        "a fan, driven directly": Duty(
            SHAFT | {"load_power": "5 kW", "load_speed": "1460 rpm", "load_exponent": "2", "load_inertia": "1 kg·m²"},
            "selected",
            {"reducer": None},
        ),
        "a quote that holds": Duty({"reducer_thermal_power": "15 kW", **H102, **REFERENCE}, "selected"),
        "a quote that fails": Duty({"reducer_rated_torque": "1000 N·m", **H102, **REFERENCE}, "none"),
        "a quoted motor": Duty(
            {"motor": "7.5 kW 4-pole", "motor_stall_time": "10 s", **REFERENCE}, "selected", {"motor": "7.5 kW 4-pole"}
        ),
    },
    ("1.1.0", "hoist-mechanism"): {
        **WEAK_DRIVE,
        "no motor is large enough": Duty({"load": "100 t", "hook_speed": "100 m/min", "falls": "8"}, "none"),
        "direct on line": Duty({"control": "direct"}, "selected", parts=("limiter",)),
        "a brake from a series": Duty(SIBRE, "provisional", {"brake": "TE 200/23/5"}),
        "no limiter": Duty({"limiter_possible": "no"}, "selected", {"limiter": None}),
        "no arrester": Duty({"arrester": "no"}, "selected", {"unit": None}),
        "rope, unit and limiter pinned": Duty(
            {"rope": "14 mm", "unit": "MS2", "limiter": "TL80-48"},
            "selected",
            {"rope": "14 mm", "unit": "MS2", "limiter": "TL80-48"},
        ),
        "a reducer to specification": Duty({"reducer_ratio": "60"}, "selected", {"reducer": None}),
    },
    ("1.1.0", "screw-jack"): {
        **WEAK_DRIVE,
        "a coupling pinned": Duty({"coupling": "RSC130"}, "provisional", {"coupling": "RSC130"}),
        "too small a coupling pinned": Duty({"coupling": "RSC70"}, "none"),
        "one jack, driven directly": Duty(
            {"jacks": "1", "running_load": "3000 lbf", "travel_speed": "", "input_speed": "1750 rpm"},
            "provisional",
            {"reducer": None, "reducer_ratio": 1},
        ),
        "an inverter": Duty({"control": "inverter"}, "provisional", parts=("inverter",)),
        "metric motors and a brake series": Duty(
            {"motor_series": "WEG W22", **SIBRE}, "provisional", {"brake": "TE 250/23/5"}
        ),
        "a quote that fails": Duty({"jack_power_limit": "0.2 hp", **M5, **REFERENCE}, "none"),
    },
    ("1.1.0", "chain-lift"): {
        **WEAK_DRIVE,
        "an inverter": Duty({"control": "inverter", **QUOTED_CHAIN}, "selected", parts=("inverter",)),
        "a brake from a series": Duty(SIBRE | QUOTED_CHAIN, "provisional", {"brake": "TE 200/23/5"}),
        "no motor is large enough": Duty({"load": "400 t", "speed": "18 m/min"}, "provisional", {"motor": None}),
    },
    ("1.1.0", "variator"): {
        "no variator": Duty({"torque_at_max_speed": "900 kN·m"}, "none"),
        "a reducer from the catalogue": Duty({"reducer_series": "Motovario H"}, "selected", {"reducer": "H103"}),
    },
    ("1.1.0", "motor-duty"): {
        **WEAK_MOTOR,
        "a motor pinned": Duty(LARGER_MOTOR, "selected", LARGER_MOTOR),
        "a trace": Duty({"segments": "time [s];torque [Nm]|0;40|5;60|10;40"}, "selected", {"motor": "9.2 kW 4-pole"}),
    },
    ("1.1.0", "fluid-coupling"): {
        **WEAK_MOTOR,
        "a quote that fails": Duty({"motor": "7.5 kW 4-pole", "motor_stall_time": "1 s", **REFERENCE}, "none"),
    },
}
