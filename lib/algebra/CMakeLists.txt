keyvote_layer(algebra fmt::fmt ${FLINT_LIBRARY} PkgConfig::GMP)
