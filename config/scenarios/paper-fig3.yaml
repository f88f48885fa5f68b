# The paper's larger set-up (section IV-A, figure 3): two stations, 3 m/s and 15 targets.
version: 1
name: Paper, figure 3
seed: 1
duration_s: 400
monitor_s: 2
map:
  file: paper-100x50.yaml
depot: {x: 50, y: 25}
stations:
  - {id: west, x: 25, y: 25, charge_per_s: 0.2}
  - {id: east, x: 75, y: 25, charge_per_s: 0.2}
fleet:
  - count: 25
    max_speed_mps: 3
    max_accel_mps2: 4
    altitude_m: 0
    battery: 10
    drain_per_s: {hover: 0.2, cruise: 0.2}
    reserve: 0
    sensor_range_m: 3
    max_targets: 6
targets:
  - count: 15
    speed_mps: 0.2
    revisit_s: 80
planner:
  trigger_horizon_s: 30
  charge_levels: 5
