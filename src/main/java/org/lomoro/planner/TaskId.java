package org.lomoro.planner;

import org.lomoro.input.Internal;

/**
 * Names one look for as long as it is needed, however its times and its place are revised.
 *
 * @param name unique among its target's tasks; empty in a task that no watch policy issued
 */
@Internal
public record TaskId(String target, String name) {}
