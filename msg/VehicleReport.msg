# An executor's status with its hold and its memory. It is sent beside Telemetry where the scenario
# has a swap station or a vehicle with memory. Each message is complete, so any may be lost.

Telemetry telemetry

int64 NOT_HELD=0
int64 held_stop      # names the swap for which it is held on the ground; drawn anew at each landing and power-on

float64 memory_used  # in the scenario's unit
