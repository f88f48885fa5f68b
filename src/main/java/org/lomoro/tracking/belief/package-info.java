/**
 * Where a patrolled target may be: weighted particles on the lanes, which split at junctions, lose
 * their weight under a sensor that sees nothing, and gather at each detection. {@link
 * org.lomoro.tracking.belief.RoadBelief} is the way in. It owns no clock, and is seeded.
 */
package org.lomoro.tracking.belief;
