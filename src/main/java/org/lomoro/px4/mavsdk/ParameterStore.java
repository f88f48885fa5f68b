package org.lomoro.px4.mavsdk;

import org.lomoro.input.Internal;

/** An autopilot's parameters. {@code whole} says that one is an integer. */
@Internal
public interface ParameterStore {
  double parameter(String name, boolean whole) throws Refusal;

  void setParameter(String name, boolean whole, double value) throws Refusal;
}
