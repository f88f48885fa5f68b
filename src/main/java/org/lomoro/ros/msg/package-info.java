/**
 * ROS 2's messages as Java records, and their encoding in CDR. A test holds each to its definition.
 */
package org.lomoro.ros.msg;
