"""The released names of the drive train's terms, kept for plug-ins. Each now stands in the module of its part."""

from calculators.drive_train import book, brake, motor, rating, reducer, train

BOOK = train.BOOK
LOAD_TORQUE = book.LOAD_TORQUE
RATIO_TERM, EFFICIENCY, WHEEL_INERTIA = book.REDUCER_RATIO, book.EFFICIENCY, book.WHEEL_INERTIA
MOTOR, START, LEAST_SETTING, LOWERING_SPEED = book.MOTOR, motor.START, motor.LEAST_SETTING, motor.LOWERING_SPEED
OUTPUT_SPEED, CAPACITY, DESIGN_TORQUE = reducer.OUTPUT_SPEED, rating.CAPACITY, rating.DESIGN_TORQUE
INPUT_SPEED, GIVEN_INPUT_POWER = rating.INPUT_SPEED, rating.INPUT_POWER
BRAKE_TORQUE, BRAKING_SPEED, SHORTEST_STOP = brake.BRAKE_TORQUE, brake.BRAKING_SPEED, brake.SHORTEST_STOP
