/**
 * Fence files as teams have them, and how their zones become one keep-in polygon, some no-fly
 * polygons and a ceiling. Wherever that cannot be exact, it forbids more and says so.
 */
package org.lomoro.fences;
