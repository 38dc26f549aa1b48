keyvote_tests(api keyvote_api)
