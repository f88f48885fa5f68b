# One step of a plan. Times are seconds on the ROS clock. Fields of other kinds are zero or empty.

uint8 TRAVEL=0   # fly to `to` by a legal route, taking off at start_s if on the ground
uint8 MONITOR=1  # look at `target`
uint8 CHARGE=2   # charge on `pad`; on a pad that does not charge, queue for one that does
uint8 kind

float64 start_s
float64 end_s

geometry_msgs/Point to  # TRAVEL; z is unused
string pad              # TRAVEL: the pad to land on, or empty to stay in the air. CHARGE: the pad
float64 level           # CHARGE: the charge expected at end_s, in the scenario's unit

string target           # MONITOR
uint8 REVISIT=0         # the target's revisit interval is running out
uint8 CROSSING=1        # it is about to cross a junction
uint8 ESCORT=2          # it may cross another before any other vehicle could get there
uint8 SEARCH=3          # it is lost
uint8 purpose           # MONITOR
Waypoint[] track        # MONITOR: where the target is expected
Waypoint[] path         # MONITOR: where the vehicle should be
