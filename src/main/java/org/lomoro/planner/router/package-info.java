/** Martins' label-setting search, which sees costs only through a weighting. */
package org.lomoro.planner.router;
