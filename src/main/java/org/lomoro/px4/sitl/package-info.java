/** Makes one mission time out of the late and drifting clocks of several simulated autopilots. */
package org.lomoro.px4.sitl;
