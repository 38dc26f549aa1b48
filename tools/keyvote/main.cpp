#include "algebra/kernels.hpp"
#include "common/command.hpp"
#include "store/builder.hpp"

namespace keyvote::cli {
namespace {

std::string engine_components() {
  const std::string path = "vector path: " + std::string(vector_path()) + "\n";
  const auto builder = find_builder();
  if (!builder) return path + "Singular: none, as keyvote-build is not installed\n";
  try {
    return path + ask_builder(*builder, {"--version"});
  } catch (const Error& error) {
    return path + "Singular: unknown, as " + error.what() + "\n";
  }
}

}  // namespace
}  // namespace keyvote::cli

int main(int argc, char** argv) {
  return keyvote::cli::run_program("keyvote", argc, argv, keyvote::cli::engine_components);
}
