/** The large neighbourhood search of {@code refined}, and the repair that wraps most planners. */
package org.lomoro.planner.refine;
