keyvote_layer(api keyvote_report keyvote_store)
