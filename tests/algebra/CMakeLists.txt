keyvote_tests(algebra)
