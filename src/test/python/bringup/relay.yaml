# The shortest mission in which two vehicles relieve each other, and one charges and flies again.
version: 1
name: Relay
seed: 1
duration_s: 200
monitor_s: 2
origin: {lat: 47.397971, lon: 8.546164}
map:
  nodes:
    southwest: [-30, -22]
    south: [0, -22]
    southeast: [30, -22]
    northeast: [30, 22]
    north: [0, 22]
    northwest: [-30, 22]
  roads:
    - [south, southeast, northeast, north, northwest, southwest, south]
    - [south, north]
depot: {x: -15, y: 0}
stations:
  - {id: charger, x: 15, y: 0, charge_per_s: 5, pads: 2}
fleet:
  - count: 2
    max_speed_mps: 5
    max_accel_mps2: 2
    altitude_m: 4
    battery: 100
    drain_per_s: {hover: 0.7, cruise: 0.8}
    reserve: 10
    sensor_range_m: 15
    max_targets: 2
targets:
  - count: 1
    speed_mps: 0.8
    revisit_s: 42
airspace:
  separation_m: 3
  ceiling_m: 30
planner:
  trigger_horizon_s: 35
