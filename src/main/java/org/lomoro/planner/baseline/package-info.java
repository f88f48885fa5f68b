/** The paper's baselines (IV-C). */
package org.lomoro.planner.baseline;
