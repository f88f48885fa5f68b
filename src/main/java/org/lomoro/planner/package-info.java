/**
 * A snapshot in, routes out: the values that all planners share, and the scheduler that times their
 * routes. It imports none of the packages below it.
 */
package org.lomoro.planner;
