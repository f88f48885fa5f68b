package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** Where a moving station says that it was at a time. Any may be lost. */
@Internal
public record StationReport(String station, double timeS, Vec2 position) {}
