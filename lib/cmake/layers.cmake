# keyvote_layer(NAME DEPENDENCY...): the static library keyvote_NAME, from the sources below the
# current folder.
function(keyvote_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(keyvote_${name} STATIC ${sources})
  target_include_directories(keyvote_${name} PUBLIC ${PROJECT_SOURCE_DIR}/lib
                                                    ${PROJECT_SOURCE_DIR}/lib/api)
  target_link_libraries(keyvote_${name} PUBLIC ${ARGN})
endfunction()

# keyvote_embed(TARGET NAME FILE...): compiles the text of the files, joined, into TARGET. Its user
# declares `namespace keyvote::embedded { extern const std::string_view NAME; }`.
function(keyvote_embed target name)
  set(text "")
  foreach(file ${ARGN})
    cmake_path(ABSOLUTE_PATH file)
    file(READ ${file} part)
    string(APPEND text "${part}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded.cpp.in ${source} @ONLY)
  target_sources(${target} PRIVATE ${source})
endfunction()
