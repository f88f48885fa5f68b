# An operator's instruction to the coordinator. Each may be repeated.

# 0 is no command, so that a message left empty launches nothing.
uint8 START=1                # lets vehicles take off
uint8 RECALL=2               # sends `subject` to a pad and keeps it there; all vehicles if empty
uint8 RESUME=3               # ends a recall or a takeover of `subject`; if empty, of all vehicles
                             # but those that were recalled by name
uint8 ADD_TARGET=4           # adds the target `subject`, which starts as `entry` says
uint8 REMOVE_TARGET=5
uint8 SET_VEHICLE_SERVICE=6  # takes `subject` out of service or returns it, by `in_service`
uint8 SET_STATION_SERVICE=7
uint8 RELEASE=8              # a simulated crew has swapped `subject`'s battery. A real fleet
                             # refuses it: people use the service `release`, which names the stop
uint8 kind

string subject  # the vehicle, target or station
bool in_service
TargetEntry entry
