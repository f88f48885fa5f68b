# One thing that a source has seen. See Measurements.

uint8 ID_LOCAL=0   # it holds for this source, while that keeps the thing in view
uint8 ID_STABLE=1  # it names one target for the whole fleet
uint8 ID_NONE=2

geometry_msgs/Point position  # metres east and north of the scenario's origin; z is ignored
float64[4] covariance         # of x and y, row by row, in square metres; zeros for the scenario's noise
string id                     # empty counts as ID_NONE
uint8 id_kind
