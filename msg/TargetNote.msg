# What an operator should know of one target besides where it is.

string id
bool off_road                    # it was off the roads when it was last seen
bool has_fix                     # whether its tag has reported
float64 fix_s                    # the newest fix's time, on the ROS clock
geometry_msgs/Point fix          # and its place
string may_be                    # a target that it may have been taken for; empty if none
float64 swap_chance              # the chance of that
