add_executable(write-manual completion.cpp main.cpp man_page.cpp)
set_target_properties(write-manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(write-manual PRIVATE keyvote_commands)
keyvote_embed(write-manual completion_function completion.bash)
keyvote_embed(write-manual man_page_frame frame.roff)

add_custom_command(OUTPUT keyvote.1.gz keyvote.bash
                   COMMAND write-manual keyvote.1 keyvote.bash
                   COMMAND gzip --best --no-name --force keyvote.1
                   DEPENDS write-manual)
add_custom_target(manual ALL DEPENDS keyvote.1.gz keyvote.bash)

install(FILES ${CMAKE_CURRENT_BINARY_DIR}/keyvote.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/keyvote.bash RENAME keyvote
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
