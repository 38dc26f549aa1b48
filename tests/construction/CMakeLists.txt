keyvote_tests(construction)
