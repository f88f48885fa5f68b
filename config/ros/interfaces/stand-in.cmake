# Builds one of the folders beside this file as the ROS 2 package of the same name, for LOMORO's own
# runtime, whose wheels lack it. Each holds only the types that the nodes use, with the names and
# the fields of Jazzy's, so that their hashes and their bytes are the same.
cmake_minimum_required(VERSION 3.20)
project(${PACKAGE} C CXX)

find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(geometry_msgs REQUIRED)
find_package(std_msgs REQUIRED)

file(GLOB interfaces RELATIVE "${PROJECT_SOURCE_DIR}" msg/*.msg)
rosidl_generate_interfaces(${PACKAGE} ${interfaces} DEPENDENCIES geometry_msgs std_msgs)
ament_export_dependencies(rosidl_default_runtime)

# Compiling each library's generated files as one shortens the build.
foreach(support c cpp fastrtps_c fastrtps_cpp)
  set_target_properties(${PACKAGE}__rosidl_typesupport_${support}
    PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()

ament_package()
