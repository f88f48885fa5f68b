# The stated start of a target: all that the coordinator knows of it before it is detected.

float64 time_s                   # when it was at `position`, on the ROS clock; 0 for now
geometry_msgs/Point position     # on a road
geometry_msgs/Vector3 direction  # its direction of travel; zero if unknown
float64 moves_at_s               # it stands still until then; 0 if it is moving
float64 min_speed_mps
float64 max_speed_mps
float64 stop_for_s               # its longest stop; 0 if it never stops
float64 revisit_s                # the longest time allowed between looks
