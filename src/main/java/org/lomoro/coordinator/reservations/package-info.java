/**
 * Who has each pad and layer, and so where each vehicle's next plan may start and end. Separation
 * rests on these loans.
 */
package org.lomoro.coordinator.reservations;
