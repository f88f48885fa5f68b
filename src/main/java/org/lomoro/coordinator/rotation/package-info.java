/**
 * Keeps a fleet with few spares in step. It calls reliefs early so that vehicles do not run low
 * together, has those that did run low take a real charge, and chooses by priority which targets
 * wait. It does nothing to an ample fleet.
 */
package org.lomoro.coordinator.rotation;
