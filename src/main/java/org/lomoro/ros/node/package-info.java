/**
 * What the three kinds of node share: mission time, diagnostics, the run's record, and the lockstep
 * with a simulated world.
 */
package org.lomoro.ros.node;
