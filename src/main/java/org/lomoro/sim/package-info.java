/**
 * The world in virtual time: targets, quadrotors, sensors, the radio and faults, round the real
 * coordinator and executors. A scenario and a seed always give the same trace.
 */
package org.lomoro.sim;
