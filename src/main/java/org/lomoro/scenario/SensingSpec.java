package org.lomoro.scenario;

/**
 * The quality of detections. Every vehicle in the air detects every target within its range.
 *
 * @param noiseM the standard deviation of a detected position, on each axis
 * @param missRate the share of detections that never happen
 * @param delayS the most that a detection is late
 */
public record SensingSpec(double rateHz, double noiseM, double missRate, double delayS) {}
