keyvote_python_tests(cli)
