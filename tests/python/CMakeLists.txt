if(TARGET keyvote_python)
  keyvote_python_tests(python)
endif()
