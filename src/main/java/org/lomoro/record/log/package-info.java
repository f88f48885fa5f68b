/**
 * A run's files: their formats and precision, their writers, and the reader that passes over what a
 * kill has torn. What an earlier release wrote must always open.
 */
package org.lomoro.record.log;
