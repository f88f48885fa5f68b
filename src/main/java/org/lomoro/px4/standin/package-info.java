/**
 * A stand-in for PX4, for tests and for machines without it: enough of its MAVLink and its rules
 * for {@code mavsdk_server} to fly the simulator's quadrotor.
 */
package org.lomoro.px4.standin;
