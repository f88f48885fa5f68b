/**
 * The ground side's state machine. Reports, detections and commands update {@code fleet} and {@code
 * targets}. {@code Pipeline} then takes that state through {@code tasks}, {@code assignment} and
 * {@code dispatch} to the plans that are sent.
 */
package org.lomoro.coordinator;
