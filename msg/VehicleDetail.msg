# Whether one vehicle is safe to approach, and what it sees.

string vehicle
bool heard              # false until its first report

uint8 UNKNOWN=0         # it is silent, failed or taken over, so it may be armed
uint8 AIRBORNE=1
uint8 TAKES_OFF=2       # it is on the ground, and has acknowledged a take-off at takeoff_s
uint8 MAY_TAKE_OFF=3    # it is on the ground, and nothing that it has confirmed keeps it there
uint8 SAFE=4            # it has confirmed that it is disarmed, and will not take off
uint8 approach
float64 takeoff_s       # on the ROS clock; infinite unless it TAKES_OFF. A replan may move it
string approach_words   # the same, for people

uint8 SIGHT_NONE=0       # it is not in the monitor state, or is out of contact
uint8 SIGHT_SEARCHING=1  # it searches for a lost target
uint8 SIGHT_LOOKING=2    # it is where its target should be, and does not detect it
uint8 SIGHT_WATCHING=3   # it detects its target
uint8 sight

bool recalled_by_name   # only a resume that names it ends its recall
