/**
 * The world's node in simulation. It owns the clock and the truth, senses the targets, and audits
 * the run.
 */
package org.lomoro.ros.world;
