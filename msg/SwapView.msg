# One line of a crew's list. Times are on the ROS clock.

string vehicle
string station
string pad

uint8 COMING=0          # its flight ends at the station
uint8 WAITING=1         # it is held on its pad, and waits for the crew or for a charged pack
uint8 SWAPPING=2        # it is held, and its turn has come. It may be switched off
uint8 AWAITS_RELEASE=3  # it is held, and reports a new pack
uint8 RELEASED=4        # it has been released, and is yet to confirm that. Stand clear
uint8 stage
string words            # the stage and its time, for people

float64 lands_s
float64 starts_s        # when its swap starts; infinite if no pack is in sight
float64 ready_s         # when it should be ready for its release
bool overdue            # the plans have stopped counting on it
bool releasable         # whether the service `release` would be accepted now
int64 stop              # names this stay, for that service; 0 while it is not held
