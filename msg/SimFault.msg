# Simulation only: a fault for the world to inject at once.

string kind                 # a fault's key in a scenario, such as crash or link_loss
string subject              # the vehicle, station or target; empty for all
float64 for_s               # how long it lasts; 0 or infinite for good
float64 amount              # weak_battery: the factor on drain
geometry_msgs/Vector3 wind  # wind: metres per second
