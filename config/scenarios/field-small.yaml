# A first flight on a sports field: one walker, four vehicles, and batteries so short that a relief,
# a charge and a relaunch all happen within the run. To fly it for real, add your field's origin,
# and the allowances of the checklist in docs/field.md: PX4 strays further than the defaults.
version: 1
name: Small field
seed: 1
duration_s: 400
monitor_s: 2
map:
  nodes:
    southwest: [-60, -40]
    south: [0, -40]
    southeast: [60, -40]
    northeast: [60, 40]
    north: [0, 40]
    northwest: [-60, 40]
  roads:
    - [south, southeast, northeast, north, northwest, southwest, south]
    - [south, north]
depot: {x: -30, y: 0}
stations:
  - {id: charger, x: 30, y: 0, charge_per_s: 1.5, pads: 4}
fleet:
  - count: 4
    max_speed_mps: 6
    max_accel_mps2: 2.5
    altitude_m: 8
    battery: 100
    drain_per_s: {hover: 0.55, cruise: 0.6}
    reserve: 10
    sensor_range_m: 15
    max_targets: 2
targets:
  - count: 1
    speed_mps: 1
    revisit_s: 45
airspace:
  separation_m: 3
  ceiling_m: 30
sensing:
  noise_m: 0.3
planner:
  trigger_horizon_s: 42
  charge_levels: 5
