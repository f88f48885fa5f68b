# Something that happened, for logs, alerts and the run record.

std_msgs/Header header
string kind       # such as replan, target_lost or link_lost, as in a run record's events.jsonl
bool alert        # whether an operator should be shown it
string subject    # the vehicle, target or station; may be empty
string message
Figure[] figures  # sorted by name
