keyvote_layer(code keyvote_algebra tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json)
