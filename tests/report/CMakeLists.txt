keyvote_tests(report keyvote_report)
