/** The fleet's topics, and the translation of the mission's values to and from their messages. */
package org.lomoro.ros.convert;
