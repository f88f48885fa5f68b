/**
 * The one description of a fleet's processes, which {@code up} and the launch files both start, and
 * the supervisor that restarts and stops them.
 */
package org.lomoro.ros.fleet;
