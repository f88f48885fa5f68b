# An executor's status. Each message is complete, so any may be lost.

std_msgs/Header header          # frame `map`
string vehicle
geometry_msgs/Point position    # metres east, north and above the ground
geometry_msgs/Vector3 velocity  # metres per second, in the same frame
float64 battery                 # in the scenario's unit; NaN if unknown

uint8 IDLE=0
uint8 QUEUE=1
uint8 CHARGE=2
uint8 TAKEOFF=3
uint8 TRAVEL=4
uint8 WAIT=5
uint8 MONITOR=6
uint8 LAND=7
uint8 FAILED=8
uint8 state

Look look           # the look in progress, or else the last one
PlanId plan         # the newest plan received, which acknowledges it
int32 action        # the index of the action in progress; the number of actions once all are done
string pad          # the pad that it stands on, or climbs from or descends to; otherwise empty
string landing_pad  # the pad on which its flight, present or planned, ends; otherwise empty
int32 layer         # the layer that it flies in or will take off for, or Plan.NO_LAYER

uint8 HEALTH_READY=0
uint8 HEALTH_RETURNING=1   # it has dropped its plan to keep its reserve
uint8 HEALTH_UNREADY=2     # it cannot take off
uint8 HEALTH_TAKEN_OVER=3  # a pilot or a failsafe flies it, until the operator resumes it
uint8 HEALTH_FAILED=4
uint8 health
string reason       # why it is not ready, in the autopilot's words where there are any
