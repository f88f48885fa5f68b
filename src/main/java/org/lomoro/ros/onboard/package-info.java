/**
 * A vehicle's node: its executor, its link to the ground, and the autopilot that its parameters
 * choose.
 */
package org.lomoro.ros.onboard;
