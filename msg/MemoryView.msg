# One vehicle's memory, in the scenario's unit.

string vehicle
float64 used
float64 capacity
