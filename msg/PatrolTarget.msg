# One patrolled target. It may be on these stretches of road, likeliest first: the four lists have
# one entry for each. With very many targets, the least likely stretches are left out.

string id
float64 priority
float64 risk         # the share of its revisits that may be late
float64 late_chance  # the chance that its next look is late
bool given_up        # a short fleet has chosen to let its deadline pass
string watcher       # a vehicle that detects it at present; empty if none does
int32[] roads        # the index of the road, in the order of the run record's scene
float32[] from_m     # along that road
float32[] to_m
float32[] chances
