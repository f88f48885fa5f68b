# Made by 'lomoro init'. docs/scenario.md describes every key. After a change, run
# 'lomoro check' on this file, then 'lomoro simulate'.
version: 1
name: "grid"
seed: 1
duration_s: 3600
monitor_s: 3 # the shortest look at a target

map:
  file: "grid.osm"
  ignore_one_way: false
origin: {lat: 47.000000, lon: 9.000000} # where x and y are 0

# The sites are clear of the roads, but the map knows nothing of buildings, trees or water:
# before a real flight, move each one to open ground. The depot has a pad for each vehicle.
depot: {lat: 47.000153, lon: 9.000329}
stations:
  - {id: station_1, lat: 47.001007, lon: 8.999448, charge_per_s: 0.07, pads: 6}
  - {id: station_2, lat: 46.998993, lon: 9.000552, charge_per_s: 0.07, pads: 6}

# Sized with room to spare; 'lomoro size' finds the fewest vehicles that succeed.
fleet:
  - count: 8
    max_speed_mps: 12
    max_accel_mps2: 3
    altitude_m: 20 # the lowest cruising layer; it must clear everything on the ground
    climb_mps: 3
    descent_mps: 1.5
    battery: 100 # per cent: 20 minutes at the cruise rate
    drain_per_s: {hover: 0.075, cruise: 0.0833}
    reserve: 15 # no plan goes below this
    sensor_range_m: 40
    max_targets: 4

targets:
  - count: 2
    speed_mps: [1, 2] # drawn anew for each road
    revisit_s: 180 # the longest time between looks

airspace:
  separation_m: 3
  ceiling_m: 120 # each vehicle in the air has a layer of its own under this
  # keep_in: [[x, y], [x, y], [x, y]]
  # no_fly:
  #   - [[x, y], [x, y], [x, y]]

sensing:
  rate_hz: 5
  noise_m: 1
  miss_rate: 0.02

planner:
  name: refined
  trigger_horizon_s: 75 # enough to climb to a high layer and fly from any site to any road
  charge_levels: 5

# To try a failure:
# faults:
#   - {at_s: 600, crash: uav_1}
