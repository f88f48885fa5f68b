package org.lomoro.planner;

/** One entry in a vehicle's route. */
public sealed interface Stop permits Task, Landing {}
