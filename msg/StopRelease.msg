# Lets one vehicle arm again after one swap.

string vehicle
int64 held_stop  # as in that vehicle's VehicleReport; any other value frees nothing
