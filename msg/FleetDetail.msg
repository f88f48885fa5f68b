# What an operator's display needs beside FleetStatus. It holds only while it is fresh: show none
# of it 3 s after the last one came.

std_msgs/Header header  # frame `map`
float64 clock_s         # the command clock, by which SendOrder's given_s goes
VehicleDetail[] vehicles
