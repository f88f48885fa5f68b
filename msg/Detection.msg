# A target seen by a vehicle. Publish these to bring your own detector.

std_msgs/Header header        # when the target was there, not when it was recognised; frame `map`
string target                 # stays the same for one target; a new id becomes a new target
string vehicle                # the scenario's id of the vehicle that saw it
geometry_msgs/Point position  # metres east and north of the scenario's origin; z is ignored
