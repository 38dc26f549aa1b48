# Each layer depends only on those before it.
foreach(layer algebra code geometry construction decoding simulation report store api)
  add_subdirectory(${layer})
endforeach()
