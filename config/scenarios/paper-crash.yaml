# Figure 1's set-up, in which a vehicle crashes on its way to a look, and another makes it (section
# IV-E, figure 5a and 5b). Vehicles leave just in time, so a crash later in that flight costs the look.
# The fault suits this seed, with the paper and refined planners; otherwise uav_3 may be parked then.
version: 1
name: Paper, a vehicle crashes
seed: 1
duration_s: 400
monitor_s: 2
map:
  file: paper-50x50.yaml
depot: {x: 25, y: 25}
stations:
  - {id: west, x: 10, y: 25, charge_per_s: 0.2}
  - {id: north, x: 35, y: 35, charge_per_s: 0.2}
  - {id: east, x: 40, y: 15, charge_per_s: 0.2}
fleet:
  - count: 20
    max_speed_mps: 1.5
    max_accel_mps2: 4
    altitude_m: 0
    battery: 10
    drain_per_s: {hover: 0.2, cruise: 0.2}
    reserve: 0
    sensor_range_m: 3
    max_targets: 6
targets:
  - count: 10
    speed_mps: 0.2
    revisit_s: 80
planner:
  trigger_horizon_s: 30
  charge_levels: 5
faults:
  - {at_s: 28, crash: uav_3}
