# keyvote_public_library(TARGET EXPORTED_NAME FILE_NAME SOURCE...): a shared library that hides the
# layers in it, so that its users need none of their headers or dependencies.
function(keyvote_public_library target exported_name file_name)
  add_library(${target} SHARED ${ARGN})
  add_library(keyvote::${exported_name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${exported_name} OUTPUT_NAME ${file_name}
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON INSTALL_RPATH $ORIGIN)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
endfunction()

keyvote_public_library(keyvote_api keyvote keyvote
  access.cpp code.cpp decoder.cpp field.cpp paper.cpp trace.cpp)
target_sources(keyvote_api PUBLIC FILE_SET HEADERS FILES
  keyvote/code.hpp keyvote/decoder.hpp keyvote/error.hpp keyvote/export.hpp keyvote/field.hpp
  keyvote/keyvote.hpp keyvote/paper.hpp)
target_link_libraries(keyvote_api PRIVATE keyvote_report keyvote_store ${CMAKE_DL_LIBS})
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_BINDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}
           OUTPUT_VARIABLE library_to_programs)
target_compile_definitions(keyvote_api PRIVATE KEYVOTE_LIBRARY_TO_PROGRAMS="${library_to_programs}")

if(KEYVOTE_BUILDER)
  keyvote_public_library(keyvote_builder builder keyvote-builder builder.cpp)
  target_sources(keyvote_builder PUBLIC FILE_SET HEADERS FILES keyvote/builder.hpp)
  target_link_libraries(keyvote_builder PUBLIC keyvote_api PRIVATE keyvote_construction)
endif()
