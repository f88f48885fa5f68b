package org.lomoro.px4;

/** An autopilot's parameters. {@code whole} says that one is an integer. */
interface ParameterStore {
  double get(String name, boolean whole) throws Refusal;

  void set(String name, boolean whole, double value) throws Refusal;
}
