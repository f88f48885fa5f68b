package org.lomoro.ros.rcl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lomoro.ros.msg.RclInterfaces;
import org.lomoro.ros.msg.RclInterfaces.DescribeParametersRequest;
import org.lomoro.ros.msg.RclInterfaces.DescribeParametersResponse;
import org.lomoro.ros.msg.RclInterfaces.GetParameterTypesRequest;
import org.lomoro.ros.msg.RclInterfaces.GetParameterTypesResponse;
import org.lomoro.ros.msg.RclInterfaces.GetParametersRequest;
import org.lomoro.ros.msg.RclInterfaces.GetParametersResponse;
import org.lomoro.ros.msg.RclInterfaces.ListParametersRequest;
import org.lomoro.ros.msg.RclInterfaces.ListParametersResponse;
import org.lomoro.ros.msg.RclInterfaces.ListParametersResult;
import org.lomoro.ros.msg.RclInterfaces.ParameterDescriptor;
import org.lomoro.ros.msg.RclInterfaces.ParameterEvent;
import org.lomoro.ros.msg.RclInterfaces.ParameterType;
import org.lomoro.ros.msg.RclInterfaces.ParameterValue;
import org.lomoro.ros.msg.RclInterfaces.SetParametersAtomicallyRequest;
import org.lomoro.ros.msg.RclInterfaces.SetParametersAtomicallyResponse;
import org.lomoro.ros.msg.RclInterfaces.SetParametersRequest;
import org.lomoro.ros.msg.RclInterfaces.SetParametersResponse;
import org.lomoro.ros.msg.RclInterfaces.SetParametersResult;

/** The six services and the event topic through which {@code ros2 param} reaches a node. */
final class ParameterServices {
  private static final Map<Class<?>, ParameterType> SCALARS =
      Map.of(
          Boolean.class, ParameterType.BOOL,
          Long.class, ParameterType.INTEGER,
          Double.class, ParameterType.DOUBLE,
          String.class, ParameterType.STRING);

  private final Node node;
  private final Parameters parameters;
  private final Publisher<ParameterEvent> events;

  ParameterServices(Node node) {
    this.node = node;
    parameters = node.parameters();
    events = node.createPublisher(ParameterEvent.class, "/parameter_events", Qos.reliable(100));
  }

  void offer() {
    node.createService(
        GetParametersRequest.class,
        GetParametersResponse.class,
        "~/get_parameters",
        request -> new GetParametersResponse(map(request.names(), this::value)));
    node.createService(
        GetParameterTypesRequest.class,
        GetParameterTypesResponse.class,
        "~/get_parameter_types",
        request -> new GetParameterTypesResponse(map(request.names(), name -> value(name).type())));
    node.createService(
        DescribeParametersRequest.class,
        DescribeParametersResponse.class,
        "~/describe_parameters",
        request -> new DescribeParametersResponse(map(request.names(), this::describe)));
    node.createService(
        ListParametersRequest.class, ListParametersResponse.class, "~/list_parameters", this::list);
    node.createService(
        SetParametersRequest.class,
        SetParametersResponse.class,
        "~/set_parameters",
        request -> new SetParametersResponse(map(request.parameters(), one -> set(List.of(one)))));
    node.createService(
        SetParametersAtomicallyRequest.class,
        SetParametersAtomicallyResponse.class,
        "~/set_parameters_atomically",
        request -> new SetParametersAtomicallyResponse(set(request.parameters())));
  }

  /** No name has a dot, so a prefix matches only a whole name, and depth does not matter. */
  private ListParametersResponse list(ListParametersRequest request) {
    List<String> names =
        parameters.declared().stream()
            .map(Parameter::name)
            .filter(name -> request.prefixes().isEmpty() || request.prefixes().contains(name))
            .toList();
    return new ListParametersResponse(new ListParametersResult(names, List.of()));
  }

  private ParameterDescriptor describe(String name) {
    Optional<Parameter<?>> parameter = parameters.find(name);
    return new ParameterDescriptor(
        name,
        value(name).type(),
        parameter.map(Parameter::description).orElse(""),
        parameter.map(Parameter::expected).orElse(""),
        parameter.map(known -> !known.changeable()).orElse(false),
        false,
        List.of(),
        List.of());
  }

  private SetParametersResult set(List<RclInterfaces.Parameter> changes) {
    for (RclInterfaces.Parameter change : changes) {
      Optional<String> objection = parameters.objection(change.name(), plain(change.value()));
      if (objection.isPresent()) {
        return new SetParametersResult(false, objection.get());
      }
    }
    changes.forEach(change -> parameters.set(change.name(), plain(change.value())));
    List<RclInterfaces.Parameter> changed =
        map(changes, change -> new RclInterfaces.Parameter(change.name(), value(change.name())));
    events.publish(
        new ParameterEvent(node.clock().now(), node.fullName(), List.of(), changed, List.of()));
    return new SetParametersResult(true, "");
  }

  private ParameterValue value(String name) {
    Object value =
        parameters.find(name).<Object>map(parameters::get).orElse(ParameterOverrides.OTHER);
    return new ParameterValue(
        (byte) typeOf(value).ordinal(),
        value.equals(true),
        value instanceof Long whole ? whole : 0,
        value instanceof Double number ? number : 0,
        value instanceof String text ? text : "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        value instanceof List<?> texts ? texts.stream().map(String::valueOf).toList() : List.of());
  }

  private static <A, B> List<B> map(List<A> items, Function<A, B> each) {
    return items.stream().map(each).toList();
  }

  private static ParameterType typeOf(Object value) {
    return value instanceof List<?>
        ? ParameterType.STRING_ARRAY
        : SCALARS.getOrDefault(value.getClass(), ParameterType.NOT_SET);
  }

  private static Object plain(ParameterValue value) {
    ParameterType[] types = ParameterType.values();
    return switch (value.type() >= 0 && value.type() < types.length
        ? types[value.type()]
        : ParameterType.NOT_SET) {
      case BOOL -> value.boolValue();
      case INTEGER -> value.integerValue();
      case DOUBLE -> value.doubleValue();
      case STRING -> value.stringValue();
      case STRING_ARRAY -> value.stringArrayValue();
      default -> ParameterOverrides.OTHER;
    };
  }
}
