# The coordinator's targets, once a second.

std_msgs/Header header
Track[] tracks
Detection[] attributed  # the vehicles' detections since the last message, each with the target that it was put down to
