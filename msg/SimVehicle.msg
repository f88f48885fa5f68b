# Simulation only: one vehicle's true state, and the faults that its executor suffers.

string id

# Where an autopilot flies the vehicle, only FAILED has a meaning.
uint8 DISCONNECTED=0
uint8 UNREADY=1
uint8 GROUNDED=2
uint8 ARMING=3
uint8 FLYING=4
uint8 LANDING=5
uint8 TAKEN_OVER=6
uint8 FAILED=7
uint8 phase
string reason

geometry_msgs/Point position
geometry_msgs/Vector3 velocity
float64 battery          # by the scenario's energy model
bool charging

bool link_down           # a link_loss fault is in force
bool executor_down       # a restart_executor fault is in force
int32 executor_restarts  # how many such faults have begun
