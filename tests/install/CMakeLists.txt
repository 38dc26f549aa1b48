keyvote_python_tests(install)

# The tests build these two against an installation. As targets here, they are linted too.
add_library(install-consumers OBJECT EXCLUDE_FROM_ALL consumer/in_process.cpp
                                     ${PROJECT_SOURCE_DIR}/examples/cpp/round_trip.cpp)
set_target_properties(install-consumers PROPERTIES UNITY_BUILD OFF)
target_link_libraries(install-consumers PRIVATE keyvote::builder)
