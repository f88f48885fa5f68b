/**
 * The geometry of cameras: from boxes in an image to places on the ground, and from a look to a
 * gimbal's aim. Axes are those of REP 103. It knows nothing of ROS or of an autopilot.
 */
package org.lomoro.camera;
