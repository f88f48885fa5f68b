# A named measurement. The name carries the unit.

string name
float64 value
