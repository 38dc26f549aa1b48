keyvote_tests(api keyvote::builder)
set_property(TEST api api-long PROPERTY ENVIRONMENT KEYVOTE_CACHE=${CMAKE_CURRENT_BINARY_DIR}/cache)
add_dependencies(test-api keyvote-build)
