/**
 * The looks that each target needs, by its {@code WatchPolicy}. Nothing here chooses a vehicle for
 * them.
 */
package org.lomoro.coordinator.tasks;
