#include "common/command.hpp"

int main(int argc, char** argv) {
  return keyvote::cli::run_program("keyvote", argc, argv);
}
