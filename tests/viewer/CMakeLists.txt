keyvote_python_tests(viewer)
if(TEST viewer-browser)
  set_property(TEST viewer-browser viewer-notebooks PROPERTY LABELS browser)
endif()
