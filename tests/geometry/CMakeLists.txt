keyvote_tests(geometry)
