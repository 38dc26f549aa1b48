file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(reproduce-paper ${sources})
target_compile_definitions(reproduce-paper PRIVATE KEYVOTE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(reproduce-paper PRIVATE keyvote_construction keyvote_report)

add_test(NAME paper-reproductions
         COMMAND bash -o pipefail -c "\"$0\" | diff \"$1\" -" $<TARGET_FILE:reproduce-paper>
                 ${CMAKE_CURRENT_SOURCE_DIR}/results.txt)
