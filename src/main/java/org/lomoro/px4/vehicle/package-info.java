/**
 * Takes one autopilot through its phases, from the checks and the fence on the ground to arming,
 * offboard flight and landing.
 */
package org.lomoro.px4.vehicle;
