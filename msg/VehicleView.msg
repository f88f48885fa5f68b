# One vehicle, as the coordinator sees it.

Telemetry telemetry   # its latest report; before the first, its start in the scenario
float64 capacity      # its full charge, in the scenario's unit
float64 reserve       # the charge that no plan goes below
Plan plan
bool linked
float64 silent_s      # the age of that report
bool recalled
bool in_service
float64 drain_factor  # its measured drain over the scenario's
string activity       # what it is doing and why, in a sentence
