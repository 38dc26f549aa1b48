keyvote_tests(decoding)
