# What a patrol believes, beside FleetStatus. Targets under the crossing rule are not in it.

std_msgs/Header header  # frame `map`
PatrolTarget[] targets
RoadShade[] shades      # the targets' stretches together, ready to draw, faintest first
