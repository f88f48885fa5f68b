# What the coordinator believes, for operators' displays.

std_msgs/Header header  # frame `map`
int64 epoch
bool started            # false while it waits for the start command
VehicleView[] vehicles
TargetView[] targets
PadView[] pads
string[] closed_stations  # those out of service, with a limit on pads or not
Event[] alerts          # the most recent, oldest first
DropCount[] dropped     # bad inputs, by cause
int64 replans
