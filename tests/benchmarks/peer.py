"""The hoist sheet's sums in efficalc: the same inputs, formulas and two checks, with no catalogue and no chart."""

from efficalc import PI, Calculation, Comparison, Heading, Input, Title, brackets
from efficalc.report_builder import ReportBuilder


def sheet_html(load):
    def sums():
        Title("Hoist load arrester")
        Heading("Inputs")
        payload, dead = Input("m_L", load, "kg", "Payload"), Input("m_D", 100, "kg", "Dead weight")
        reeving, drum = Input("i_r", 2, "", "Reeving"), Input("D", 0.25, "m", "Drum pitch diameter")
        ratio, speed = Input("i_g", 60, "", "Gearbox ratio"), Input("n_m", 3000, "rpm", "Top motor speed")
        k, setting = Input("k", 1, "", "Drum to unit ratio"), Input("s_l", 1.1, "", "Limiter setting")
        g, factor = Input("g", 9.81, "m/s^2", "Gravity"), Input("f_a", 1.4, "", "Arrest factor")
        Heading("Forces and torques")
        force = Calculation("F", brackets(payload + dead) * g, "N", "Lifting force")
        rope = Calculation("F_c", force / reeving, "N", "Rope force at the drum")
        static = Calculation("C_s", rope * drum / 2, "Nm", "Static torque at the drum")
        at_unit = Calculation("C_u", k * static, "Nm", "Static torque at the unit")
        Heading("Speeds")
        drum_speed = Calculation("n_d", speed / ratio, "rpm", "Drum speed")
        unit_speed = Calculation("n_u", drum_speed / k, "rpm", "Unit speed")
        hook = Calculation("v", PI * drum * drum_speed / reeving / 60, "m/s", "Hook speed")
        Calculation("P", force * hook, "W", "Hoisting power")
        Heading("Demand")
        required = Calculation("C_{req}", factor * at_unit, "Nm", "Required arrest torque")
        Calculation("C_l", setting * static / ratio, "Nm", "Limiter slip torque")
        Comparison(required, "<=", 6100, description="Arrest torque")
        Comparison(unit_speed, "<=", 100, description="Unit speed")

    return ReportBuilder(sums).get_html_as_str()
