package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * Where the coordinator believes one of its targets to be at one time.
 *
 * @param position the best single guess
 * @param spreadM about the root mean square of that guess's error
 * @param lastSeenS the time of its newest measurement, or else of its stated start
 * @param confirmed whether it was announced, or has been seen often enough to be believed in
 * @param offRoad whether it was last seen away from the roads
 */
@Internal
public record TrackReport(
    String id,
    Vec2 position,
    double spreadM,
    double lastSeenS,
    boolean confirmed,
    boolean lost,
    boolean offRoad) {}
