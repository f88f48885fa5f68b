/**
 * Reads text and YAML as people save them, writes a file whole, words the error for bad input, and
 * makes background threads. Everything else may import it, and it imports nothing of LOMORO's.
 */
package org.lomoro.input;
