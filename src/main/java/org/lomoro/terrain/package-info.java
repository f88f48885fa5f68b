/** The lie of the land: heights from elevation files, and what stands on and runs under them. */
package org.lomoro.terrain;
