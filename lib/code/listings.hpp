#pragma once

#include <optional>
#include <string>
#include <vector>

#include "code/parameters.hpp"

// What the builder works out for `rr` and `table`, as plain values for the reports.
namespace keyvote {

/// A basis of L(divisor).
struct SpaceListing {
  Field field;
  Polynomial curve;
  std::string divisor;
  int degree = 0;
  std::vector<Function> basis;
};

/// The codes of G + i*place on one D, with one P_inf and the default F0.
struct CodeTable {
  struct Row {
    std::string divisor;
    int degree = 0;
    Parameters parameters;
  };

  CodeKind kind = CodeKind::differential;
  int length = 0;
  int genus = 0;
  std::string place;
  /// None if no rational place lies outside D.
  std::optional<std::string> extra_place;
  std::vector<Row> rows;
};

}  // namespace keyvote
