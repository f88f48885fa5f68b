# All that one vehicle is to do. It replaces any earlier plan, and always ends on a pad.

std_msgs/Header header  # when it was issued; frame `map`
string vehicle
PlanId id

int32 NO_LAYER=-1
int32 layer             # the cruising layer lent to this vehicle

float64 resumed_s       # when the operator last resumed this vehicle, on the ROS clock; -1 if never
Action[] actions        # empty to stay on the ground
