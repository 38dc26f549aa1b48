find_package(Boost REQUIRED COMPONENTS unit_test_framework)

# Tests spend their time in the library, and compile twice as fast like this.
add_compile_options(-O0)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(keyvote_test_support STATIC ${support_sources})
target_include_directories(keyvote_test_support PUBLIC .)
target_compile_definitions(keyvote_test_support PRIVATE KEYVOTE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(keyvote_test_support PUBLIC keyvote_construction keyvote_decoding
                                                  Boost::unit_test_framework)

# keyvote_tests(NAME LIBRARY...): the program test-NAME, from the current folder. Cases with the
# label "long" form the long tier, which `ctest -C long` adds.
function(keyvote_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test-${name} ${sources} ${KEYVOTE_EXTRA_SOURCES})
  set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(test-${name} PRIVATE keyvote_test_support ${ARGN})
  add_test(NAME ${name} COMMAND test-${name} --run_test=!@long)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list_file ${folders})
  cmake_path(GET list_file PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
