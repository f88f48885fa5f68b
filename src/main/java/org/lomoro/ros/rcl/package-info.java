/**
 * A small client library over ROS 2's C interface, by JNA: nodes, publishers, subscriptions,
 * services, parameters and clocks.
 */
package org.lomoro.ros.rcl;
