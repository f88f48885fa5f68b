/**
 * What terrain, buildings and tunnels hide. {@link org.lomoro.sight.LinesOfSight} gives the one
 * answer to whether a place is in view from a pose, and a {@link org.lomoro.sight.LocalSkyline} is
 * its quick and cautious form for planners.
 */
package org.lomoro.sight;
