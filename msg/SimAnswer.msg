# Simulation only: a node has finished a step. The world slows down for nodes that lag.

std_msgs/Header header  # the step's stamp
string vehicle          # empty from the coordinator, which leaves the fields below `waiting_for` zero
string waiting_for      # why the mission cannot begin; empty when this node is ready

uint8 state             # as in Telemetry
string target           # the target that it monitors; otherwise empty

# What the executor asked of a vehicle that the world itself flies.
bool launch
bool land
bool resume
bool has_setpoint
geometry_msgs/Point position
geometry_msgs/Vector3 velocity
float64 yaw_rad         # anticlockwise from east
