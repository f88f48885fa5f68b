package org.lomoro.record.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lomoro.figures.LineChart;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * What the charts need to know of a run beyond its moving picture.
 *
 * @param reserves the vehicles' reserves, in percent
 * @param waitFree the vehicles whose waits do not count as active
 * @param stations where each is, or starts
 * @param swapping the stations that swap batteries
 * @param meanActive the audit's; NaN if it is not known
 * @param countsPlans whether that mean is of the vehicles that have looks to make, as in the paper
 * @param heightLimits empty if the ground is level and bare, so that heights are not charted
 */
@Internal
public record RunFacts(
    List<Double> reserves,
    Set<String> waitFree,
    Map<String, Vec2> stations,
    Set<String> swapping,
    double meanActive,
    boolean countsPlans,
    List<LineChart.Level> heightLimits) {}
