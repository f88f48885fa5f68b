package org.lomoro.ros.msg;

import java.util.List;

/** The messages and services of {@code rcl_interfaces} that carry parameters. */
@RosPackage("rcl_interfaces")
public final class RclInterfaces {
  private RclInterfaces() {}

  /** The kinds of value, in the order of their numbers. */
  public enum ParameterType {
    NOT_SET,
    BOOL,
    INTEGER,
    DOUBLE,
    STRING,
    BYTE_ARRAY,
    BOOL_ARRAY,
    INTEGER_ARRAY,
    DOUBLE_ARRAY,
    STRING_ARRAY
  }

  public record ParameterValue(
      byte type,
      boolean boolValue,
      long integerValue,
      double doubleValue,
      String stringValue,
      List<Byte> byteArrayValue,
      List<Boolean> boolArrayValue,
      List<Long> integerArrayValue,
      List<Double> doubleArrayValue,
      List<String> stringArrayValue) {}

  public record Parameter(String name, ParameterValue value) {}

  public record FloatingPointRange(double fromValue, double toValue, double step) {}

  public record IntegerRange(long fromValue, long toValue, long step) {}

  public record ParameterDescriptor(
      String name,
      byte type,
      String description,
      String additionalConstraints,
      boolean readOnly,
      boolean dynamicTyping,
      List<FloatingPointRange> floatingPointRange,
      List<IntegerRange> integerRange) {}

  public record ParameterEvent(
      BuiltinInterfaces.Time stamp,
      String node,
      List<Parameter> newParameters,
      List<Parameter> changedParameters,
      List<Parameter> deletedParameters) {}

  public record SetParametersResult(boolean successful, String reason) {}

  public record ListParametersResult(List<String> names, List<String> prefixes) {}

  public record DescribeParametersRequest(List<String> names) {}

  public record DescribeParametersResponse(List<ParameterDescriptor> descriptors) {}

  public record GetParameterTypesRequest(List<String> names) {}

  public record GetParameterTypesResponse(List<Byte> types) {}

  public record GetParametersRequest(List<String> names) {}

  public record GetParametersResponse(List<ParameterValue> values) {}

  public record ListParametersRequest(List<String> prefixes, long depth) {}

  public record ListParametersResponse(ListParametersResult result) {}

  public record SetParametersRequest(List<Parameter> parameters) {}

  public record SetParametersResponse(List<SetParametersResult> results) {}

  public record SetParametersAtomicallyRequest(List<Parameter> parameters) {}

  public record SetParametersAtomicallyResponse(SetParametersResult result) {}
}
