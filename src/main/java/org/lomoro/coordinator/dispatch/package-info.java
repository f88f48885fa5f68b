/**
 * From schedules to plans: each gets its pad and layer, passes the checker, and is sent if it has
 * changed. {@code PlanPublisher} is the only writer of the vehicles' schedules.
 */
package org.lomoro.coordinator.dispatch;
