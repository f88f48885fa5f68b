/**
 * The entry points for PX4: a vehicle that an executor flies, the processes of SITL, and the frames
 * and links that both need. Only {@code standin} imports this package from within.
 */
package org.lomoro.px4;
