/**
 * Turns detections, and the lack of them, into an estimate of each target on the roads. From that
 * come the forecasts that looks are planned on, and the sweeps for a lost target.
 */
package org.lomoro.tracking;
