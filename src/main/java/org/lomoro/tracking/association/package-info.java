/**
 * Decides which target a measurement is of, when its id does not say. One source's measurements are
 * first strung into tracklets, and each tracklet is then matched to the targets' beliefs. {@link
 * org.lomoro.tracking.association.Associator} is the way in. Only places and velocities are used.
 */
package org.lomoro.tracking.association;
