/**
 * What is known of the vehicles and the sites. {@code Fleet} keeps the latest immutable value of
 * each, and a pass reads a snapshot of them.
 */
package org.lomoro.coordinator.fleet;
