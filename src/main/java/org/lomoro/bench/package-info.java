/**
 * Runs scenarios over many seeds: the benchmarks behind the docs' tables, the fault and coverage
 * campaigns, and the sizing of a fleet.
 */
package org.lomoro.bench;
