keyvote_layer(report keyvote_simulation)
target_link_libraries(keyvote_report PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

keyvote_embed(keyvote_report viewer_page viewer/page.html)
keyvote_embed(keyvote_report viewer_style
              viewer/page.css viewer/words.css viewer/run.css viewer/table.css)
# A module comes after those that it imports.
set(modules dom runs marks table narration detail panel words comparison viewer main)
list(TRANSFORM modules REPLACE ".+" "viewer/\\0.js")
keyvote_embed(keyvote_report viewer_script ${modules})
