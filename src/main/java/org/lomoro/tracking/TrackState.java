package org.lomoro.tracking;

import org.lomoro.mission.TargetEntry;

/** What a restarted coordinator needs to go on tracking a target. Every number is finite. */
public record TrackState(TargetEntry entry, double lastSeenS) {}
