/**
 * Turns a scenario file into validated, immutable records, with nothing left implicit. The sensor
 * model and replenishment are stated here, since a vehicle and a station each have their own.
 */
package org.lomoro.scenario;
