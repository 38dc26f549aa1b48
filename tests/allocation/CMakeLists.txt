# A program of its own, since it replaces operator new.
keyvote_tests(allocation keyvote_simulation)
