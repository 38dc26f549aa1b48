#pragma once

#include "algebra/simd/registers.hpp"

// GF(p) with a digit to a lane. Sums of terms are reduced only when they would overflow.
namespace keyvote::simd {

/// p < 16, for fields of fewer than 256 elements. A term is looked up, and is below p.
template <class Lanes>
class ByteDigits : public Registers<Lanes, std::uint8_t> {
  using Base = Registers<Lanes, std::uint8_t>;

 public:
  using Value = Bytes<Lanes>;
  using Factor = NibbleTable;

  explicit ByteDigits(const DigitTables& tables)
      : logs_(tables.logs),
        prime_(Base::splat(tables.prime)),
        wide_prime_(Words<Lanes>{} + tables.prime),
        reciprocal_(Words<Lanes>{} + static_cast<std::uint16_t>(tables.reciprocal + 1)) {}

  static const Factor* factors(const DigitTables& tables) { return tables.digit_multiples.data(); }
  /// The terms that may be added to a digit.
  static std::size_t capacity() { return 15; }

  /// Takes the last digit off x. The low byte of a pair is too small to carry into the quotient of
  /// the high byte, since q + p <= 256.
  Value pop_digit(Value& x) const {
    const auto pairs = reinterpret_cast<Words<Lanes>>(x);
    const Value whole = x;
    x = reinterpret_cast<Value>(Lanes::multiply_high(pairs & 0xff, reciprocal_) |
                                (Lanes::multiply_high(pairs, reciprocal_) & 0xff00));
    return whole - times_prime(x);
  }
  Value times_prime(Value x) const {
    return reinterpret_cast<Value>(reinterpret_cast<Words<Lanes>>(x) * wide_prime_);
  }

  /// The form in which `add_multiple` takes a factor.
  static Value spread(const Factor& c) { return Lanes::repeat(c); }
  static Value add_multiple(Value sum, Value c, Value digit) {
    return sum + Lanes::shuffle(c, digit);
  }
  /// The form in which `add_product` takes a digit.
  Value prepare(Value digit) const { return Logarithms<Lanes>::log(logs_, digit); }
  Value add_product(Value sum, Value u, Value v) const {
    return sum + Logarithms<Lanes>::product(logs_, u, v);
  }
  /// A digit plus at most so many terms, modulo p.
  template <int terms>
  Value reduce(Value sum) const {
    if constexpr (terms >= 8) {
      sum = Base::wrap(sum, prime_ * 8);
    }
    if constexpr (terms >= 4) {
      sum = Base::wrap(sum, prime_ * 4);
    }
    if constexpr (terms >= 2) {
      sum = Base::wrap(sum, prime_ * 2);
    }
    return Base::wrap(sum, prime_);
  }

 private:
  const LogTables& logs_;
  Value prime_;
  Words<Lanes> wide_prime_;
  Words<Lanes> reciprocal_;
};

/// p < 256. A term is a product of integers; with `crowded` it is reduced at once.
template <class Lanes, bool crowded = false>
class WordDigits : public Registers<Lanes, std::uint16_t> {
  using Base = Registers<Lanes, std::uint16_t>;

 public:
  using Value = Words<Lanes>;
  using Factor = std::uint16_t;

  explicit WordDigits(const DigitTables& tables)
      : capacity_(crowded ? std::numeric_limits<std::uint32_t>::max() : tables.word_capacity),
        prime_(Base::splat(tables.prime)),
        reciprocal_(Base::splat(tables.reciprocal)),
        inverse_(Base::splat(tables.inverse)) {}

  static const Factor* factors(const DigitTables& tables) { return tables.digits.data(); }
  std::size_t capacity() const { return capacity_; }

  Value pop_digit(Value& x) const {
    const Value digit = remainder(x);
    x = (x - digit) * inverse_;
    return digit;
  }
  Value times_prime(Value x) const { return x * prime_; }

  static Value spread(Factor c) { return Base::splat(c); }
  Value add_multiple(Value sum, Value c, Value digit) const { return add_product(sum, c, digit); }
  static Value prepare(Value digit) { return digit; }
  Value add_product(Value sum, Value u, Value v) const {
    return crowded ? remainder(sum + u * v) : sum + u * v;
  }
  template <int terms>
  Value reduce(Value sum) const {
    return remainder(sum);
  }

 private:
  Value remainder(Value x) const {
    return Base::wrap(x - Lanes::multiply_high(x, reciprocal_) * prime_, prime_);
  }

  std::size_t capacity_;
  Value prime_;
  Value reciprocal_;
  Value inverse_;
};

}  // namespace keyvote::simd
