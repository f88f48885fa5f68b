/**
 * The coordinator's node, with the operator's ways in, the displays, and the state that it keeps
 * for a restart.
 */
package org.lomoro.ros.ground;
