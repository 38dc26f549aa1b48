keyvote_layer(store keyvote_code)
