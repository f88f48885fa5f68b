/**
 * Gathers a recording into the report's data, and thins it so that the page stays small however
 * long the run.
 */
package org.lomoro.record.report;
