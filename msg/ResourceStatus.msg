# Swaps, stations and memory, beside FleetStatus. It holds only while it is fresh: offer no release
# 3 s after the last one came.

std_msgs/Header header  # frame `map`
SwapView[] swaps        # in the order in which they will be ready
StationView[] stations
MemoryView[] memories   # of the vehicles whose memory has a limit
