/** Replays each plan before it is sent, apart from whatever made it. */
package org.lomoro.planner.check;
