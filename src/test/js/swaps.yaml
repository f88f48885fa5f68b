# Short batteries that a crew swaps, small memories, and a station that drives.
version: 1
name: Swaps
seed: 3
duration_s: 3000
monitor_s: 2
map:
  nodes: {hub: [0, 0], east: [300, 0], north: [0, 200], west: [-300, 0]}
  roads: [[hub, east], [hub, north], [hub, west]]
depot: {x: 0, y: -60}
stations:
  - {id: <b>yard</b>, x: 60, y: 40, swap_s: 60, crew: 1, packs: 6, charge_min: 5, pads: 3, offload_per_s: 1}
  - id: van
    x: -250
    y: 300
    charge_min: 60
    pads: 2
    route: {via: [{x: 250, y: 300}, {x: 250, y: 220}], speed_mps: 5, stop_s: 40}
fleet:
  - count: 4
    max_speed_mps: 10
    max_accel_mps2: 4
    altitude_m: 10
    endurance_min: 3
    reserve: 10
    memory: 60
    memory_per_s: 1
    sensor_range_m: 25
    max_targets: 4
targets:
  - {id: runner, speed_mps: 1, revisit_s: 60, start: {x: 150, y: 0}}
  - {id: walker, speed_mps: 1, revisit_s: 60, start: {x: -150, y: 0}}
airspace:
  separation_m: 3
planner:
  trigger_horizon_s: 55
