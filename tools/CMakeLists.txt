file(GLOB common_sources CONFIGURE_DEPENDS common/*.cpp)
add_library(keyvote_cli STATIC ${common_sources} ${KEYVOTE_EXTRA_SOURCES})
target_include_directories(keyvote_cli PUBLIC .)
target_link_libraries(keyvote_cli PUBLIC keyvote_store Boost::program_options)

file(GLOB engine_sources CONFIGURE_DEPENDS keyvote/*.cpp)
add_executable(keyvote ${engine_sources})
target_link_libraries(keyvote PRIVATE keyvote_cli keyvote_report keyvote_store)

file(GLOB builder_sources CONFIGURE_DEPENDS keyvote-build/*.cpp)
add_executable(keyvote-build ${builder_sources})
target_link_libraries(keyvote-build PRIVATE keyvote_cli keyvote_construction)

# The optional parts. Each looks for what it needs, and does nothing without it.
file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list_file ${folders})
  cmake_path(GET list_file PARENT_PATH folder)
  if(KEYVOTE_BENCHMARKS OR NOT folder MATCHES "/benchmarks$")
    add_subdirectory(${folder})
  endif()
endforeach()
