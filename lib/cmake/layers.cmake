# keyvote_layer(NAME DEPENDENCY...): the static library keyvote_NAME, from the sources below the
# current folder.
function(keyvote_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(keyvote_${name} STATIC ${sources} ${KEYVOTE_EXTRA_SOURCES})
  target_include_directories(keyvote_${name} PUBLIC ${PROJECT_SOURCE_DIR}/lib
                                                    ${PROJECT_SOURCE_DIR}/lib/api)
  target_link_libraries(keyvote_${name} PUBLIC ${ARGN})
endfunction()
