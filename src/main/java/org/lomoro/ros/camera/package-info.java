/** The camera node, which turns a detector's boxes into measurements on the map. */
package org.lomoro.ros.camera;
