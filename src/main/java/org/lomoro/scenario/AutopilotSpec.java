package org.lomoro.scenario;

/**
 * How a vehicle's executor reaches its autopilot.
 *
 * @param url {@code udp://:PORT} or {@code serial:///dev/X:BAUD}; empty if the scenario names none
 * @param systemId the MAVLink system id that the autopilot must have
 */
public record AutopilotSpec(String url, int systemId) {}
