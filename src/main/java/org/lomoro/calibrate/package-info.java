/**
 * Fits a fleet entry's drain to flight logs. ULog files and CSV tables become signals, the signals
 * become seconds of flight, and a least-squares fit to those is judged before it is offered.
 */
package org.lomoro.calibrate;
