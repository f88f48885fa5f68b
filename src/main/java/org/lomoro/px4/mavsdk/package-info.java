/**
 * Runs one {@code mavsdk_server} under a watchdog, calls it with deadlines, and keeps its latest
 * readings. It decides nothing about a flight.
 */
package org.lomoro.px4.mavsdk;
