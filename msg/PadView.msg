# One pad that takes a single vehicle.

string id
string site     # its station, or the depot
string vehicle  # the vehicle that has it; empty if it is free
bool occupied   # whether that vehicle is in contact and stands on it, as against having reserved it
bool in_service
