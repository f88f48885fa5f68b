/**
 * Serves the live page. The coordinator's thread only swaps a snapshot and takes commands from a
 * queue, so no browser can hold it up.
 */
package org.lomoro.web;
