#include "algebra/field.hpp"

#include <boost/test/unit_test.hpp>

#include "algebra/random.hpp"
#include "keyvote/error.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(field_test)

using Digits = std::vector<std::uint64_t>;

Digits digits_of(const Field& field, std::uint32_t u) {
  Digits digits(field.degree());
  for (auto& digit : digits) {
    digit = u % field.characteristic();
    u /= field.characteristic();
  }
  return digits;
}

/// u*v + w by the definition: polynomials modulo p and the modulus.
Digits product_and_sum(const Field& field, const Digits& u, const Digits& v, Digits w) {
  const std::uint64_t p = field.characteristic();
  const std::size_t degree = u.size();
  w.resize(2 * degree);
  for (std::size_t i = 0; i < degree * degree; ++i) {
    w[i / degree + i % degree] += u[i / degree] * v[i % degree];
  }
  for (std::size_t i = w.size(); i-- > 0;) {
    w[i] %= p;
    for (std::size_t j = 0; i >= degree && j < degree; ++j) {
      w[i - degree + j] += w[i] * (p - field.modulus()[j]);
    }
  }
  w.resize(degree);
  return w;
}

BOOST_AUTO_TEST_CASE(arithmetic_is_that_of_polynomials_modulo_the_modulus) {
  Random random(1);
  for (const Field& field :
       {Field(), Field(3), Field(4), Field(49), Field(256), Field(59049), Field(63001),
        Field(65521), Field(65536), Field(2, {0, 1}), Field(7, {0, 1}), Field(7, {6, 1}),
        Field(3, {1, 0, 1}), Field(2, {1, 1, 0, 1, 1, 0, 0, 0, 1})}) {
    for (int trial = 0; trial < 200; ++trial) {
      const Element u = random.below(field.order());
      const Element v = random.below(field.order());
      const Element w = random.below(field.order());
      BOOST_REQUIRE(
          digits_of(field, field.add(field.multiply(u, v), w)) ==
          product_and_sum(field, digits_of(field, u), digits_of(field, v), digits_of(field, w)));
      BOOST_REQUIRE(field.subtract(field.add(u, v), v) == u);
      BOOST_REQUIRE(field.add(u, field.negate(u)) == 0);
      BOOST_REQUIRE(field.power(u, field.order()) == u);
      if (v != 0) {
        BOOST_REQUIRE(field.divide(field.multiply(u, v), v) == u);
        BOOST_REQUIRE(field.power(v, -1) == field.inverse(v));
        BOOST_REQUIRE(field.power(field.primitive(), field.log(v)) == v);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(default_moduli_are_the_conway_polynomials) {
  using Modulus = std::vector<std::uint32_t>;
  BOOST_TEST(Field(8).modulus() == Modulus({1, 1, 0, 1}));
  BOOST_TEST(Field(49).modulus() == Modulus({3, 6, 1}));
  BOOST_TEST(Field(64).modulus() == Modulus({1, 1, 0, 1, 1, 0, 1}));
  BOOST_TEST(Field(41).generator() == 6);
  BOOST_TEST(Field(2).generator() == 1);
  BOOST_TEST(!Field(2, {1, 0, 1, 1}).has_conway_modulus());
}

BOOST_AUTO_TEST_CASE(every_extension_field_has_a_primitive_default_modulus,
                     *boost::unit_test::label("long")) {
  for (std::uint32_t p = 2; p < 256; ++p) {
    bool prime = true;
    for (std::uint32_t divisor = 2; divisor < p; ++divisor) {
      prime = prime && p % divisor != 0;
    }
    for (std::uint32_t order = p; prime && order <= max_field_order; order *= p) {
      const Field field(order);
      BOOST_TEST(field.primitive() == field.generator());
    }
  }
}

BOOST_AUTO_TEST_CASE(what_is_no_field_is_refused) {
  for (const std::uint32_t order : {0U, 1U, 6U, 100U, 65537U, 1U << 17U}) {
    BOOST_CHECK_THROW(Field{order}, InputError);
  }
  BOOST_CHECK_THROW(Field(4, {1, 1}), InputError);
  BOOST_CHECK_THROW(Field(2, {1, 0, 1}), InputError);
  BOOST_CHECK_THROW(Field(3, {1, 0, 2}), InputError);
  BOOST_CHECK_THROW(Field(3, {4, 0, 1}), InputError);
  BOOST_CHECK_THROW(Field(3, {1}), InputError);
  BOOST_CHECK_THROW(Field(257, {3, 0, 1}), InputError);
}

BOOST_AUTO_TEST_CASE(embeddings_are_homomorphisms) {
  for (const auto& [small, large] :
       {std::pair(Field(2), Field(8)), std::pair(Field(16), Field(4096)),
        std::pair(Field(7), Field(49)), std::pair(Field(3, {1, 0, 1}), Field(81))}) {
    const Vector image = embedding(small, large);
    BOOST_TEST(image[1] == 1);
    for (std::uint32_t u = 0; u < small.order(); ++u) {
      for (std::uint32_t v = 0; v < small.order(); ++v) {
        BOOST_REQUIRE(image[small.add(u, v)] == large.add(image[u], image[v]));
        BOOST_REQUIRE(image[small.multiply(u, v)] == large.multiply(image[u], image[v]));
      }
    }
  }
  BOOST_CHECK_THROW(embedding(Field(4), Field(8)), Error);
}

BOOST_AUTO_TEST_SUITE_END()
