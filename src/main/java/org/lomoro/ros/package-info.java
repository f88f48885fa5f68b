/**
 * The kinds of ROS 2 node, their parameters and names, and what a node checks before it starts.
 * Each node is in a sub-package of its own, and only translates for the plain library that it runs.
 */
package org.lomoro.ros;
