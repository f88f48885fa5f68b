package org.lomoro.ros.rcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.ros.RosRuntime;

class AbiTest {
  private static final String FACTS =
      """
      ALLOCATOR_SIZE sizeof(rcl_allocator_t)
      ERROR_STRING_SIZE sizeof(rcutils_error_string_t)
      HANDLE_SIZE sizeof(rcl_init_options_t)
      HANDLE_SIZE sizeof(rcl_publisher_t)
      HANDLE_SIZE sizeof(rcl_subscription_t)
      HANDLE_SIZE sizeof(rcl_service_t)
      CONTEXT_SIZE sizeof(rcl_context_t)
      CONTEXT_ARGUMENTS offsetof(rcl_context_t, global_arguments)
      NODE_SIZE sizeof(rcl_node_t)
      NODE_OPTIONS_SIZE sizeof(rcl_node_options_t)
      PUBLISHER_OPTIONS_SIZE sizeof(rcl_publisher_options_t)
      SUBSCRIPTION_OPTIONS_SIZE sizeof(rcl_subscription_options_t)
      SERVICE_OPTIONS_SIZE sizeof(rcl_service_options_t)
      QOS_DEPTH offsetof(rcl_publisher_options_t, qos.depth)
      QOS_DEPTH offsetof(rcl_subscription_options_t, qos.depth)
      QOS_DEPTH offsetof(rcl_service_options_t, qos.depth)
      QOS_RELIABILITY offsetof(rmw_qos_profile_t, reliability)
      QOS_DURABILITY offsetof(rmw_qos_profile_t, durability)
      RELIABLE RMW_QOS_POLICY_RELIABILITY_RELIABLE
      BEST_EFFORT RMW_QOS_POLICY_RELIABILITY_BEST_EFFORT
      TRANSIENT_LOCAL RMW_QOS_POLICY_DURABILITY_TRANSIENT_LOCAL
      VOLATILE RMW_QOS_POLICY_DURABILITY_VOLATILE
      SERIALIZED_SIZE sizeof(rcl_serialized_message_t)
      SERIALIZED_LENGTH offsetof(rcl_serialized_message_t, buffer_length)
      SERIALIZED_CAPACITY offsetof(rcl_serialized_message_t, buffer_capacity)
      WAIT_SET_SIZE sizeof(rcl_wait_set_t)
      WAIT_SET_SUBSCRIPTIONS offsetof(rcl_wait_set_t, subscriptions)
      WAIT_SET_SERVICES offsetof(rcl_wait_set_t, services)
      MESSAGE_INFO_SIZE sizeof(rmw_message_info_t)
      SERVICE_INFO_SIZE sizeof(rmw_service_info_t)
      INFO_SENT offsetof(rmw_message_info_t, source_timestamp)
      INFO_SENT offsetof(rmw_service_info_t, source_timestamp)
      INFO_RECEIVED offsetof(rmw_message_info_t, received_timestamp)
      INFO_RECEIVED offsetof(rmw_service_info_t, received_timestamp)
      INFO_REQUEST_ID offsetof(rmw_service_info_t, request_id)
      SERVICE_REQUEST_TYPE offsetof(rosidl_service_type_support_t, request_typesupport)
      SERVICE_RESPONSE_TYPE offsetof(rosidl_service_type_support_t, response_typesupport)
      PARAMS_NODES offsetof(rcl_params_t, params)
      PARAMS_COUNT offsetof(rcl_params_t, num_nodes)
      NODE_PARAMS_SIZE sizeof(rcl_node_params_t)
      NODE_PARAMS_VALUES offsetof(rcl_node_params_t, parameter_values)
      NODE_PARAMS_COUNT offsetof(rcl_node_params_t, num_params)
      VARIANT_SIZE sizeof(rcl_variant_t)
      VARIANT_BOOL offsetof(rcl_variant_t, bool_value)
      VARIANT_INTEGER offsetof(rcl_variant_t, integer_value)
      VARIANT_DOUBLE offsetof(rcl_variant_t, double_value)
      VARIANT_STRING offsetof(rcl_variant_t, string_value)
      VARIANT_STRINGS offsetof(rcl_variant_t, string_array_value)
      STRINGS_DATA offsetof(rcutils_string_array_t, data)
      OK RCL_RET_OK
      TIMEOUT RCL_RET_TIMEOUT
      SUBSCRIPTION_TAKE_FAILED RCL_RET_SUBSCRIPTION_TAKE_FAILED
      SERVICE_TAKE_FAILED RCL_RET_SERVICE_TAKE_FAILED
      """;
  private static final String COMPILE_AND_RUN =
      """
      IFS=: read -ra prefixes <<<"$AMENT_PREFIX_PATH"
      for prefix in "${prefixes[@]}"; do for folder in "$prefix"/include/*/; do flags+=("-I$folder"); done; done
      cc "${flags[@]}" -o "$1/abi" "$1/abi.c" && "$1/abi"
      """;

  @Test
  void everyNumberIsTheOneInTheHeaders(@TempDir Path folder) throws Exception {
    StringBuilder program =
        new StringBuilder(
            "#include <stdio.h>\n#include <rcl/rcl.h>\n#include <rcl/error_handling.h>\nint main(void) {\n");
    FACTS
        .lines()
        .map(fact -> fact.split(" ", 2))
        .forEach(
            fact -> program.append("printf(\"" + fact[0] + "=%d\\n\", (int) " + fact[1] + ");\n"));
    Files.writeString(folder.resolve("abi.c"), program + "}\n");
    Set<String> ours = new HashSet<>();
    for (Field field : Abi.class.getDeclaredFields()) {
      ours.add(field.getName() + "=" + field.getInt(null));
    }

    String theirs = RosRuntime.run(folder, "bash", "-c", COMPILE_AND_RUN, "-", folder.toString());

    assertThat(theirs.lines().distinct()).containsExactlyInAnyOrderElementsOf(ours);
  }
}
