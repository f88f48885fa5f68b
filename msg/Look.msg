# A vehicle's unbroken time in the monitor state for one target. Times are on the ROS clock.

string target  # empty if there has been no look
float64 start_s
float64 end_s
