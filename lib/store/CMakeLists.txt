keyvote_layer(store keyvote_code)
include(GNUInstallDirs)
target_compile_definitions(keyvote_store PRIVATE KEYVOTE_RELEASE="${PROJECT_VERSION}"
                                                 KEYVOTE_INSTALL_FOLDER="${CMAKE_INSTALL_FULL_BINDIR}")
