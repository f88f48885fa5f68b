/**
 * Writes a scenario as a Gazebo world, drives its targets along the simulator's paths, and reads
 * back its clock and true poses through the {@code gz} command.
 */
package org.lomoro.gazebo;
