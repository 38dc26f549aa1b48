keyvote_layer(geometry keyvote_code PkgConfig::Singular)
