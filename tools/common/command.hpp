#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "keyvote/error.hpp"

namespace keyvote::cli {

enum ExitStatus { done = 0, undecoded = 1, bad_input = 2, failure = 3 };

struct Option {
  /// "output,o" has a short form.
  std::string name;
  /// The placeholder in the help; empty for a flag. "a|b|c" lists the only values, and a trailing
  /// "..." lets the option take several.
  std::string value;
  std::string help;
};

/// What the user typed, by option name or operand placeholder. A bad value is an InputError.
class Arguments {
 public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> values)
      : values_(std::move(values)) {}

  bool has(const std::string& name) const { return values_.contains(name); }
  /// Required unless there is a fallback.
  std::string text(const std::string& name, const std::optional<std::string>& fallback = {}) const;
  std::uint64_t number(const std::string& name, std::optional<std::uint64_t> fallback = {}) const;
  /// Empty if the option was not given.
  std::vector<std::string> list(const std::string& name) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

/// The help, the manual page and the shell completion are all made from these.
struct Command {
  std::string name;
  std::string summary;
  /// "CODE", or "[FILE]" for an optional one, which is read as "FILE". A last "NAME..." takes the
  /// rest.
  std::vector<std::string> operands;
  std::vector<Option> options;
  std::string example;
  ExitStatus (*run)(const Arguments&) = nullptr;
};

/// Each command's file holds one of these, which adds the command to its program.
struct Registration {
  explicit Registration(Command (*describe)()) noexcept;
};

/// Those of this program, by name.
std::vector<Command> commands();

/// Parses the command line, runs the command, and turns exceptions into messages and statuses.
/// `components` gives the lines of --version after the first.
int run_program(const std::string& program, int argc, char** argv,
                std::string (*components)() = nullptr);

/// The arguments of `run_program`, after the program's name.
const std::vector<std::string>& command_line();

/// Writes to standard output at once. Error if that fails.
void print(std::string_view text);
/// Prints and empties `text` once there is enough of it to be worth a system call.
void print_when_full(std::string& text);

}  // namespace keyvote::cli
