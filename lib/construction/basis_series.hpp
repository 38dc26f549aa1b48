#pragma once

#include <map>
#include <vector>

#include "construction/modules_at.hpp"

namespace keyvote {

/// The series at P_inf of xi^k * generator, for each integer k, from the leading 1 on.
class BasisSeries {
 public:
  BasisSeries(ModulesAt& modules, const Divisor& divisor, int precision);

  /// With the degrees alone.
  const Module& module() const { return module_; }
  /// A degree that the module lacks has a negative k.
  const Vector& of_degree(int degree);

 private:
  Field field_;
  Module module_;
  Vector xi_;
  std::map<int, Vector> known_;
};

}  // namespace keyvote
