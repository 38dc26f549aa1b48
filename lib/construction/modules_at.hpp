#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "code/module.hpp"
#include "construction/positions.hpp"
#include "geometry/spaces/chart.hpp"

namespace keyvote {

/// The modules M(A) at one rational place outside D. Divisors that differ by a multiple of that
/// place have one module, whose parts are computed once, when they are first asked for.
class ModulesAt {
 public:
  ModulesAt(const Positions& positions, Place place);

  const Positions& positions() const { return positions_; }
  Place place() const { return chart_.place(); }
  int gamma() const { return gamma_; }

  /// The modules at any such place, which are kept with these.
  ModulesAt& at(Place other);
  void keep(std::unique_ptr<ModulesAt> others);

  /// With `precision` terms of its series.
  Shift shift(int precision) const;
  Vector shift_series(int precision) const;
  Vector shift_slopes() const;
  /// At another rational place, from order 0 on.
  Vector shift_series_at(Place other, int precision) const;

  /// With the degrees alone.
  Module outline(const Divisor& divisor);
  const std::vector<Function>& generators(const Divisor& divisor);
  const Matrix& values(const Divisor& divisor);
  Matrix slopes(const Divisor& divisor);
  Matrix series(const Divisor& divisor, int precision);
  /// At another rational place, from the least order that the divisor allows.
  Matrix series_at(const Divisor& divisor, Place other, int precision);

 private:
  struct Generators {
    std::vector<int> degrees;
    Quotients functions;
    /// At the place.
    std::vector<int> orders;
    std::optional<std::vector<Function>> normal_forms;
    std::optional<Matrix> values;
    Matrix series;
  };

  Generators& find(Divisor divisor);
  Matrix expand(const Quotients& functions, const std::vector<int>& orders, int precision) const;

  const Positions& positions_;
  const Cover& cover_;
  Chart chart_;
  int gamma_ = 0;
  Quotients xi_;
  std::map<Divisor, Generators> modules_;
  std::map<Place, std::unique_ptr<ModulesAt>> elsewhere_;
};

}  // namespace keyvote
