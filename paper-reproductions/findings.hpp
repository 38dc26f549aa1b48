#pragma once

#include <string>
#include <string_view>

namespace keyvote::reproduction {

/// Prints what the paper says beside what was computed, and counts the verdicts.
class Findings {
 public:
  void section(std::string_view title) const;
  /// A claim of the paper that should agree.
  void claim(std::string_view what, std::string_view printed, std::string_view computed);
  void claim(std::string_view what, long printed, long computed);
  /// The paper asserts `what`.
  void claim(std::string_view what, bool holds);
  /// A printed value that README.md shows to be impossible, and that should differ.
  void erratum(std::string_view what, std::string_view printed, std::string_view computed);
  /// Something on which the paper is silent.
  void result(std::string_view what, std::string_view computed) const;
  void result(std::string_view what, long computed) const;

  /// Prints the totals. Returns whether every verdict is the expected one.
  bool conclude() const;

 private:
  void compare(std::string_view what, std::string_view printed, std::string_view computed,
               bool should_agree);

  int agreeing_ = 0;
  int differing_ = 0;
  int unexpected_ = 0;
};

void klein_example(Findings& findings);
void klein_placements(Findings& findings);
void hermitian_example(Findings& findings);
void hermitian_placements(Findings& findings);
void key_equation_alone(Findings& findings);
void porter_remark(Findings& findings);

}  // namespace keyvote::reproduction
