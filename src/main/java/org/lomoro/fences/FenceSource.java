package org.lomoro.fences;

import java.nio.file.Path;
import java.util.List;
import org.lomoro.input.Internal;

/**
 * A fence file, and how a scenario says to take it.
 *
 * @param sense of the zones for which the file states none
 * @param except the names of zones to leave out, as those that the team is permitted to enter
 * @param flyUnder whether a zone that begins above the fleet lowers the ceiling, and is not avoided
 */
@Internal
public record FenceSource(Path file, ZoneSense sense, List<String> except, boolean flyUnder) {}
