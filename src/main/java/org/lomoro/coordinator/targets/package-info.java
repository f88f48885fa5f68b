/**
 * Which targets are under watch, and when each was last looked at. {@code TargetRegistry} keeps the
 * latest immutable value of each.
 */
package org.lomoro.coordinator.targets;
