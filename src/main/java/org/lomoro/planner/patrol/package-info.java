/**
 * Routes vehicles through the places where patrolled targets may be, and says how many must fly.
 * {@link org.lomoro.planner.patrol.PatrolPlanner} is the way in, and {@link
 * org.lomoro.planner.patrol.PatrolActions} turns a route into a plan. The work is bounded by
 * counts, and nothing is random.
 */
package org.lomoro.planner.patrol;
