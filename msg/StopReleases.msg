# Goes with each Heartbeat while a vehicle that has been released still reports that it is held.
# To release a vehicle, send the coordinator the command, and leave this message to it.

Heartbeat heartbeat
StopRelease[] releases
