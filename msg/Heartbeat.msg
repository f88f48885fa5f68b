# Tells every executor that the coordinator can reach it. No vehicle takes off without a recent one.

std_msgs/Header header
int64 epoch  # rises each time that the coordinator starts
