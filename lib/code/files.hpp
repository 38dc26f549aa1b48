#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace keyvote {

std::string read_file(const std::filesystem::path& path);
/// Whatever happens, `path` afterwards holds either all of `bytes` or what it held before.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace keyvote
