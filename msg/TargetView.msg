# One target, as the coordinator sees it.

string id
geometry_msgs/Point position
float64 error_m        # the most that it is off that position
bool lost
float64 revisit_s      # its revisit interval
float64 revisit_due_s  # when its next look must start, on the ROS clock
float64 crossing_s     # when its next crossing is expected, on the ROS clock; infinite if none is
string vehicle         # the vehicle that looks at it next; empty if none is planned yet
