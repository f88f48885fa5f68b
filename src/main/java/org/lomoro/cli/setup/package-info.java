/**
 * What {@code init} and {@code check} know: where to put stations, how many vehicles a mission
 * needs, and why a scenario cannot work.
 */
package org.lomoro.cli.setup;
