# Figure 1's set-up, with a station that moves (section I-B). The north one drives round without
# stopping, so vehicles land on it, ride and take off in motion. The other two stand still, which
# keeps the map's corners within a battery's reach wherever it is.
version: 1
name: Paper, moving stations
seed: 1
duration_s: 400
monitor_s: 2
map:
  file: paper-50x50.yaml
depot: {x: 25, y: 25}
stations:
  - {id: west, x: 10, y: 25, charge_per_s: 0.2}
  - id: north
    charge_per_s: 0.2
    route:
      via: [{x: 35, y: 35}, {x: 25, y: 42}, {x: 38, y: 42}, {x: 42, y: 30}]
      speed_mps: 0.4
      stop_s: 0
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
