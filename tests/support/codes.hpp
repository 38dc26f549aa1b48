#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "code/built_code.hpp"

namespace keyvote::test {

/// A path below the top of the source tree.
std::filesystem::path source_path(const std::string& relative);

/// Builds a description in this process, once for each text.
std::shared_ptr<const BuiltCode> build(std::string_view description);

/// The code of tests/corpus/`name`/code.toml.
std::shared_ptr<const BuiltCode> corpus_code(const std::string& name);

}  // namespace keyvote::test
