# Beside FleetStatus: the targets that are off the roads, have a tag's fix, or may be others.

std_msgs/Header header  # frame `map`
TargetNote[] targets
