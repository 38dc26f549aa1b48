keyvote_tests(store keyvote_store)
