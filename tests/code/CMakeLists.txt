keyvote_tests(code)
