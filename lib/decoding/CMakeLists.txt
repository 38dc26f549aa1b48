keyvote_layer(decoding keyvote_code Threads::Threads)
