cmake_minimum_required(VERSION 3.20)
project(lomoro C CXX)

option(LOMORO_INTERFACES_ONLY "Build the messages and services, and nothing else" OFF)

find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(geometry_msgs REQUIRED)
find_package(std_msgs REQUIRED)

file(GLOB interfaces CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" msg/*.msg srv/*.srv)
rosidl_generate_interfaces(lomoro ${interfaces} DEPENDENCIES geometry_msgs std_msgs)
ament_export_dependencies(rosidl_default_runtime)

# Compiling each library's generated files as one shortens the build. Whether their static names
# clash depends on the generators' versions, which are known only in the pinned runtime.
if(DEFINED ENV{LOMORO_PINNED_ROS})
  foreach(support c cpp fastrtps_c fastrtps_cpp)
    set_target_properties(lomoro__rosidl_typesupport_${support}
      PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endforeach()
endif()

if(NOT LOMORO_INTERFACES_ONLY)
  # A checkout's script builds the jar if it is stale. The release archive comes with one.
  set(built "${PROJECT_SOURCE_DIR}")
  if(EXISTS "${PROJECT_SOURCE_DIR}/pom.xml")
    set(built "${PROJECT_SOURCE_DIR}/target")
    add_custom_target(jar ALL COMMAND "${PROJECT_SOURCE_DIR}/lomoro" --version VERBATIM)
  endif()

  # lib/lomoro is laid out like the archive, so that the same script runs from it.
  install(PROGRAMS lomoro DESTINATION lib/lomoro)
  foreach(node coordinator executor world camera)
    install(PROGRAMS src/main/sh/ros-node.sh DESTINATION lib/lomoro RENAME ${node})
  endforeach()
  install(FILES "${built}/lomoro.jar" DESTINATION lib/lomoro)
  install(DIRECTORY "${built}/lib" DESTINATION lib/lomoro)
  install(DIRECTORY src/main/sh DESTINATION lib/lomoro/src/main PATTERN build.sh EXCLUDE)
  install(DIRECTORY config/ros DESTINATION lib/lomoro/config)

  install(DIRECTORY config launch worlds DESTINATION share/lomoro OPTIONAL
    PATTERN lint EXCLUDE PATTERN __pycache__ EXCLUDE)
  install(FILES src/main/python/plugin.xml DESTINATION share/lomoro OPTIONAL)
  install(DIRECTORY src/main/python/lomoro_rqt DESTINATION "${PYTHON_INSTALL_DIR}" OPTIONAL
    PATTERN __pycache__ EXCLUDE)
endif()

ament_package()
