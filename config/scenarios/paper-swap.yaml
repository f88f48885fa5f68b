# Figure 1's set-up, with batteries changed by hand. Each station has one person, and the west one
# has only three spare packs, on three chargers.
version: 1
name: Paper, battery swaps
seed: 1
duration_s: 400
monitor_s: 2
map:
  file: paper-50x50.yaml
depot: {x: 25, y: 25}
stations:
  - {id: west, x: 10, y: 25, swap_s: 20, crew: 1, packs: 3, pack_chargers: 3, charge_min: 1.5}
  - {id: north, x: 35, y: 35, swap_s: 20, crew: 1}
  - {id: east, x: 40, y: 15, swap_s: 20, crew: 1}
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
