#pragma once

#include <optional>
#include <string>
#include <vector>

#include "code/description.hpp"
#include "code/parameters.hpp"

namespace keyvote {

struct TableOptions {
  /// The place by which G grows. By default P_inf, or else the first place of G.
  std::optional<LocatedText> place;
  /// The degrees of G to cover. By default, from the description's until the code stops changing.
  std::optional<int> first_degree;
  std::optional<int> last_degree;
};

struct TableRow {
  std::string divisor;
  int degree = 0;
  Parameters parameters;
};

/// The codes of G + i*place on one D, with one P_inf and the default F0.
struct CodeTable {
  CodeKind kind = CodeKind::differential;
  int length = 0;
  int genus = 0;
  std::string place;
  /// None if no rational place lies outside D.
  std::optional<std::string> extra_place;
  std::vector<TableRow> rows;
};

CodeTable code_table(const Description& description, const TableOptions& options = {});

std::string table_text(const CodeTable& table);
std::string table_json(const CodeTable& table);

}  // namespace keyvote
