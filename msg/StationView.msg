# One station, as the coordinator knows it.

string id
geometry_msgs/Point position  # where it last reported, or its stated place

uint8 FIXED=0
uint8 STANDING=1
uint8 DRIVING=2
uint8 LATE=3                  # no flight is planned to it in this state, or the two below
uint8 SILENT=4
uint8 OFF_ROUTE=5
uint8 state
float64 late_s                # how far it is behind its timetable
string activity               # what it is doing, for people

float64 swap_s                # how long a swap takes; 0 if it charges batteries in place
string pack_words             # its spare packs, for people; empty unless it has a limited stock
int32 packs_charged           # reckoned from its swaps, and not measured
int32 packs_charging          # on a charger, or waiting for one
float64 next_charged_s        # on the ROS clock; infinite if none will be
