/** The paper's planner: the search over orderings, and multi-robot MAM (III-A and III-B). */
package org.lomoro.planner.paper;
