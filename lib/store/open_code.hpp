#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "code/built_code.hpp"

namespace keyvote {

struct OpenOptions {
  /// Build a description with the tables of the literal algorithms at any length.
  bool literal_tables = false;
  /// Let keyvote-build draw its progress, if standard error is a terminal.
  bool show_progress = false;
  /// The first place to look for keyvote-build.
  std::filesystem::path builder_folder;
};

/// A code file, or a description, which keyvote-build builds into the cache on first use.
std::shared_ptr<const BuiltCode> open_code(const std::filesystem::path& path,
                                           const OpenOptions& options = {});
/// The same for the text of a description. `file` is for messages.
std::shared_ptr<const BuiltCode> open_description(std::string_view text, const std::string& file,
                                                  const OpenOptions& options = {});

}  // namespace keyvote
