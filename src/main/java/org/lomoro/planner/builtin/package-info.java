/** Puts the planners together from their parts, and offers them by name. */
package org.lomoro.planner.builtin;
