/**
 * The stage of a pass that puts the vehicles without looks to make on patrol: which of them are
 * free, when their routes are planned again, and what the operator is told when the fleet is short.
 */
package org.lomoro.coordinator.patrol;
