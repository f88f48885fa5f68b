/** What the coordinator tells the operator, and what has happened that calls for a new pass. */
package org.lomoro.coordinator.events;
