# Orders one vehicle's plans. Both are 0 before the first.

int64 epoch     # rises each time that the coordinator starts
int64 sequence  # rises with each plan in an epoch
