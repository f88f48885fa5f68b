# Figure 1's set-up, with memory as a second resource (section I-B). A vehicle holds 15 s of looks,
# and only two of the stations empty it.
version: 1
name: Paper, limited memory
seed: 1
duration_s: 400
monitor_s: 2
map:
  file: paper-50x50.yaml
depot: {x: 25, y: 25}
stations:
  - {id: west, x: 10, y: 25, charge_per_s: 0.2, offload_per_s: 0.3}
  - {id: north, x: 35, y: 35, charge_per_s: 0.2, offload_per_s: 0.3}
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
    memory: 15
    memory_per_s: 1
targets:
  - count: 10
    speed_mps: 0.2
    revisit_s: 80
planner:
  trigger_horizon_s: 30
  charge_levels: 5
