# What one source has seen at one time, as in one image. The coordinator decides which target each is.

uint8 SOURCE_VEHICLE=0
uint8 SOURCE_FIXED=1  # a sensor on the ground, under any name that no vehicle has
uint8 SOURCE_TAG=2    # a target that reports itself, under its own id

std_msgs/Header header  # when the things were there, not when they were recognised; frame `map`
string source           # for a vehicle, its id in the scenario
uint8 source_kind
Measurement[] measurements
