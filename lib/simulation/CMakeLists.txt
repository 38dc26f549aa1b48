keyvote_layer(simulation keyvote_decoding nlohmann_json::nlohmann_json Boost::headers)
