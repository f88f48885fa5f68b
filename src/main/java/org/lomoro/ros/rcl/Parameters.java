package org.lomoro.ros.rcl;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lomoro.input.InputException;

/** The values of one node's parameters. */
public final class Parameters {
  private final Map<String, Parameter<?>> declared = new TreeMap<>();
  private final Map<String, Object> values = new HashMap<>();

  /**
   * Checks what was given against what is declared.
   *
   * @param foreign names that are ignored unless declared; any other unknown name is a mistake
   */
  public Parameters(
      List<Parameter<?>> declarations, Map<String, Object> given, Set<String> foreign) {
    declarations.forEach(parameter -> declared.put(parameter.name(), parameter));
    for (String name : given.keySet()) {
      if (declared.containsKey(name)) {
        Optional<String> objection = declared.get(name).objection(given.get(name));
        if (objection.isPresent()) {
          throw new InputException(objection.get());
        }
        values.put(name, given.get(name));
      } else if (!foreign.contains(name)) {
        throw new InputException(
            unknown(name) + " If it is meant for another node, put it under that node's name.");
      }
    }
  }

  public <T> T get(Parameter<T> parameter) {
    return given(parameter).orElse(parameter.fallback());
  }

  /** Its value, unless it was left at its default. */
  public <T> Optional<T> given(Parameter<T> parameter) {
    if (declared.get(parameter.name()) != parameter) {
      throw new IllegalArgumentException(parameter.name() + " is not declared");
    }
    return Optional.ofNullable(values.get(parameter.name())).flatMap(parameter.reader());
  }

  Collection<Parameter<?>> declared() {
    return declared.values();
  }

  Optional<Parameter<?>> find(String name) {
    return Optional.ofNullable(declared.get(name));
  }

  /** Why a running node will not take this value, if it will not. */
  Optional<String> objection(String name, Object value) {
    Parameter<?> parameter = declared.get(name);
    if (parameter == null) {
      return Optional.of(unknown(name));
    }
    return parameter.changeable()
        ? parameter.objection(value)
        : Optional.of("The parameter " + name + " is read-only. Give it when the node starts.");
  }

  void set(String name, Object value) {
    values.put(name, value);
  }

  private String unknown(String name) {
    return "This node has no parameter '%s'. It has: %s."
        .formatted(name, String.join(", ", declared.keySet()));
  }
}
