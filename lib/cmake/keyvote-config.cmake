# find_package(keyvote) gives keyvote::keyvote, the engine, which needs no Singular.
# The component `builder` adds keyvote::builder, which links libSingular.
include(${CMAKE_CURRENT_LIST_DIR}/keyvote-engine.cmake)

foreach(component ${keyvote_FIND_COMPONENTS})
  include(${CMAKE_CURRENT_LIST_DIR}/keyvote-${component}.cmake OPTIONAL
          RESULT_VARIABLE keyvote_${component}_FOUND)
  if(keyvote_FIND_REQUIRED_${component} AND NOT keyvote_${component}_FOUND)
    set(keyvote_FOUND FALSE)
    set(keyvote_NOT_FOUND_MESSAGE "This installation of keyvote has no component ${component}.")
  endif()
endforeach()
