/**
 * Reads text and YAML as people save them, writes a file whole, and words the error for bad input.
 * Everything else may import it, and it imports nothing of LOMORO's.
 */
package org.lomoro.input;
