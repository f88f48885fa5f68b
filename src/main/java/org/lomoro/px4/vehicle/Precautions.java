package org.lomoro.px4.vehicle;

import org.lomoro.input.Internal;
import org.lomoro.scenario.AutopilotSpec;

/**
 * Which autopilot is expected, and what the checks before a flight may do to it or let pass.
 *
 * @param setParameters whether a real autopilot's unsafe parameters are corrected, not just named
 * @param allowOpenPort whether a real vehicle arms while other machines can command its server
 */
@Internal
public record Precautions(
    AutopilotSpec link, boolean simulated, boolean setParameters, boolean allowOpenPort) {}
