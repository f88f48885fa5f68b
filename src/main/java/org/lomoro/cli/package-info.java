/**
 * The commands. Each reads its options, wires the library together, and turns the outcome into an
 * exit status.
 */
package org.lomoro.cli;
