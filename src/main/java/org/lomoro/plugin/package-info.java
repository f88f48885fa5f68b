/**
 * What a plug-in planner in Java is written against: it implements {@link
 * org.lomoro.plugin.PlannerPlugin}, and is given a {@link org.lomoro.plugin.Problem} and a {@link
 * org.lomoro.plugin.RouteTimer}. These types are promised, and name nothing else of LOMORO's.
 */
package org.lomoro.plugin;
