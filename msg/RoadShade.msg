# Roads on which a patrolled target is about equally likely to be found.

float32 opacity     # from 0 to 1
float32[] segments  # four numbers for each: x and y of one end, then of the other, in metres
