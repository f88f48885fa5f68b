/**
 * Which vehicle makes each look. Ongoing work is carried over first, and the planner is called for
 * the rest when there is cause (III-C).
 */
package org.lomoro.coordinator.assignment;
