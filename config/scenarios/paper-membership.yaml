# Figure 3's set-up, in which 6 of the 15 targets enter late and some leave (section IV-E,
# figure 5c). The times are this project's own.
version: 1
name: Paper, targets enter and leave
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
  - {count: 6, speed_mps: 0.2, revisit_s: 80}
  - {count: 2, speed_mps: 0.2, revisit_s: 80, leave_s: 180}
  - {count: 1, speed_mps: 0.2, revisit_s: 80, leave_s: 300}
  - {count: 2, speed_mps: 0.2, revisit_s: 80, enter_s: 60}
  - {count: 2, speed_mps: 0.2, revisit_s: 80, enter_s: 130, leave_s: 340}
  - {count: 2, speed_mps: 0.2, revisit_s: 80, enter_s: 220}
planner:
  trigger_horizon_s: 30
  charge_levels: 5
