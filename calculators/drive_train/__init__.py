"""The one drive train: a motor, a reducer and a brake for whatever a calculator asks of the reducer's output.

Read it in the order of its method page: `demand`, `motor`, `rating` and `reducer`, `brake`, `inverter`, and `search`
for the pick. `train` puts one motor and one reducer through those parts, and `method` is the way in.
"""
