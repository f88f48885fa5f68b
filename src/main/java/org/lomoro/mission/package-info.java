/**
 * What the ground and the vehicles share: the messages between them, the airspace and its routes,
 * and how long a flight takes. It keeps no state of a running mission.
 */
package org.lomoro.mission;
