#pragma once

#include "algebra/simd/digits.hpp"

// The arithmetic of odd characteristic, in the form that `VectorKernels` takes.
namespace keyvote::simd {

template <class Arithmetic>
std::uint32_t sum_of_lanes(typename Arithmetic::Value value) {
  std::uint32_t sum = 0;
  for (std::size_t i = 0; i < Arithmetic::lanes; ++i) {
    sum += value[i];
  }
  return sum;
}

/// GF(p^degree) for p < 256, with a register for each digit.
template <class Digits, int degree>
class DigitField : public Digits {
 public:
  using Tables = DigitTables;
  using Value = typename Digits::Value;
  using Sum = std::array<Value, degree>;
  /// The digits of c, c*a, c*a^2, ...
  using Multiplier = std::array<Sum, degree>;
  using Products = Sum;
  static constexpr std::size_t sums_in_registers = degree == 1 ? 8 : degree == 2 ? 2 : 1;

  explicit DigitField(const Tables& tables) : Digits(tables), tables_(tables) {}

  Multiplier multiplier(Element c) const {
    Multiplier rows;
    for (int i = 0; i < degree; ++i, c = tables_.times_generator[c]) {
      for (int j = 0; j < degree; ++j) {
        rows[i][j] = spread_digit(c, j);
      }
    }
    return rows;
  }
  Sum open(Value y) const {
    Sum digits;
    for (int j = 0; j + 1 < degree; ++j) {
      digits[j] = Digits::pop_digit(y);
    }
    digits[degree - 1] = y;
    return digits;
  }
  void add_multiple(Sum& sum, const Multiplier& c, Value x) const {
    const Sum digits = open(x);
    for (int j = 0; j < degree; ++j) {
      for (int i = 0; i < degree; ++i) {
        sum[j] = Digits::add_multiple(sum[j], c[i][j], digits[i]);
      }
    }
  }
  std::size_t capacity() const { return Digits::capacity() / degree; }
  template <int terms = 15>
  void reduce(Sum& sum) const {
    for (int j = 0; j < degree; ++j) {
      sum[j] = Digits::template reduce<terms>(sum[j]);
    }
  }
  Value close(Sum sum) const {
    reduce<degree>(sum);
    return join(sum);
  }

  /// Horner's rule on the digits of v, which adds up to 2*degree - 1 terms to a digit.
  void gather(Products& products, Value u, Value v) const {
    const Sum left = prepared(u);
    const Sum right = prepared(v);
    Sum product{};
    for (int i = degree - 1; i >= 0; --i) {
      for (int j = 0; j < degree; ++j) {
        product[j] = Digits::add_product(product[j], left[j], right[i]);
      }
      if (i > 0) {
        multiply_by_generator(product);
      }
    }
    for (int j = 0; j < degree; ++j) {
      products[j] += product[j];
    }
    reduce<2 * degree - 1>(products);
  }
  Value add_gathered(Value y, const Products& products) const {
    Sum sum = open(y);
    for (int j = 0; j < degree; ++j) {
      sum[j] += products[j];
    }
    reduce<1>(sum);
    return join(sum);
  }
  Element total(const Products& products) const {
    std::uint32_t element = 0;
    for (int j = degree - 1; j >= 0; --j) {
      element = element * tables_.prime + sum_of_lanes<Digits>(products[j]) % tables_.prime;
    }
    return static_cast<Element>(element);
  }

 private:
  Value spread_digit(std::size_t c, int j) const {
    return Digits::spread(Digits::factors(tables_)[c * degree + j]);
  }

  Value join(const Sum& digits) const {
    Value y = digits[degree - 1];
    for (int j = degree - 2; j >= 0; --j) {
      y = Digits::times_prime(y) + digits[j];
    }
    return y;
  }
  Sum prepared(Value u) const {
    Sum digits = open(u);
    for (int j = 0; j < degree; ++j) {
      digits[j] = Digits::prepare(digits[j]);
    }
    return digits;
  }
  /// For all but the last step of Horner's rule.
  void multiply_by_generator(Sum& sum) const {
    const Value top = Digits::template reduce<2 * degree - 3>(sum[degree - 1]);
    for (int j = degree - 1; j > 0; --j) {
      sum[j] = Digits::add_multiple(sum[j - 1], spread_digit(tables_.top_power, j), top);
    }
    sum[0] = Digits::add_multiple(Value{}, spread_digit(tables_.top_power, 0), top);
  }

  const Tables& tables_;
};

/// GF(p) for p > 256, by Montgomery's reduction with R = 2^16.
template <class Lanes>
class LargePrimeField : public Registers<Lanes, Element> {
  using Base = Registers<Lanes, Element>;

 public:
  using Tables = DigitTables;
  using Value = Words<Lanes>;
  using Sum = Value;
  /// c*R modulo p, and that over p modulo R.
  using Multiplier = std::array<Value, 2>;
  using Products = Value;
  static constexpr std::size_t sums_in_registers = 4;

  explicit LargePrimeField(const Tables& tables)
      : prime_(Base::splat(tables.prime)),
        inverse_(Base::splat(tables.inverse)),
        radix_(with_quotient(Base::splat(tables.radix_squared))) {}

  Multiplier multiplier(Element c) const { return with_quotient(times(radix_, Base::splat(c))); }
  static Sum open(Value y) { return y; }
  void add_multiple(Sum& sum, const Multiplier& c, Value x) const {
    sum = subtract(sum, prime_ - times(c, x));
  }
  static Value close(Sum sum) { return sum; }

  /// The products lack a factor R, which is put in at the end.
  void gather(Products& products, Value u, Value v) const {
    add_multiple(products, with_quotient(u), v);
  }
  Value add_gathered(Value y, Products products) const {
    add_multiple(y, radix_, products);
    return y;
  }
  Element total(Products products) const {
    return sum_of_lanes<Base>(times(radix_, products)) % prime_[0];
  }

 private:
  Multiplier with_quotient(Value u) const { return {u, u * inverse_}; }
  /// For u < p and v <= p.
  Value subtract(Value u, Value v) const { return u - v + (u >= v ? Value{} : prime_); }
  Value times(const Multiplier& c, Value x) const {
    return subtract(Lanes::multiply_high(c[0], x), Lanes::multiply_high(c[1] * x, prime_));
  }

  Value prime_;
  Value inverse_;
  Multiplier radix_;
};

}  // namespace keyvote::simd
