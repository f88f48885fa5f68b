# A point of a trajectory, which runs straight from each point to the next.

float64 time_s  # on the ROS clock
float64 x       # metres east
float64 y       # metres north
