/**
 * What measurements show of a target when the roads are left out of account: its place and
 * velocity, and from those whether it keeps to the roads.
 */
package org.lomoro.tracking.motion;
