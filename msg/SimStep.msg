# Simulation only: one step of the world. Every node answers it with a SimAnswer.

std_msgs/Header header
bool running                # false while the clock is held at 0 for nodes that are not ready
bool coordinator_down       # a restart_coordinator fault is in force
int32 coordinator_restarts  # how many such faults have begun
SimVehicle[] vehicles
