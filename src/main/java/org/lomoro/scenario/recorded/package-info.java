/**
 * Reads recorded tracks from GPX and CSV files as loggers, Movebank and spreadsheets write them.
 */
package org.lomoro.scenario.recorded;
