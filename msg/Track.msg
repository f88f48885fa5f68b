# Where the coordinator believes one of its targets to be.

string id
geometry_msgs/Point position  # the best single guess
float64 spread_m              # about the root mean square of that guess's error
float64 last_seen_s           # on the ROS clock: its newest measurement, or else its stated start
bool confirmed                # announced, or seen often enough to be believed in
bool lost
bool off_road                 # last seen away from the roads
