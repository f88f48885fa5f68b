package org.lomoro.fences;

import java.util.List;
import java.util.Map;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.terrain.Landscape;

/**
 * The mission that fence files are read for.
 *
 * @param pads the places of each site's pads, by the site's id; the depot is first
 * @param leastCeilingM the lowest ceiling under which every vehicle can fly at its altitude
 * @param zones those that the scenario states itself
 */
@Internal
public record FenceSite(
    LocalFrame frame,
    List<Polyline> roads,
    Map<String, List<Vec2>> pads,
    Landscape landscape,
    double ceilingM,
    double leastCeilingM,
    List<FenceZone> zones) {}
