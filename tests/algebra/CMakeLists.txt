keyvote_tests(algebra keyvote_simulation)
# The model of the widest path passes registers that this processor need not have.
target_compile_options(test-algebra PRIVATE -Wno-psabi)
