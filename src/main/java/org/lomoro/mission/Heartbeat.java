package org.lomoro.mission;

/**
 * Tells every executor that the coordinator can reach it. No vehicle takes off without a recent
 * one.
 */
public record Heartbeat(long epoch, double timeS) {}
