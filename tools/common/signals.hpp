#pragma once

namespace keyvote::cli {

/// Gives Ctrl-C and a closed pipe a message, and makes a file size limit an ordinary write error.
/// A builder that keyvote started is also made to end with it.
void handle_signals();

/// Whether this is a builder that keyvote or its library started.
bool has_caller();

}  // namespace keyvote::cli
