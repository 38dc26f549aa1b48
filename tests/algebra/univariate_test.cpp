#include "algebra/univariate.hpp"

#include <boost/test/unit_test.hpp>

#include "simulation/channel/channel.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(univariate_test)

using namespace univariate;

Vector random_monic(const Field& field, std::size_t degree, Random& random) {
  Vector u = random_symbols(field, degree, random);
  u.push_back(1);
  return u;
}

BOOST_AUTO_TEST_CASE(ring_laws_hold) {
  Random random(1);
  for (const std::uint32_t order : {2, 9, 64, 65521}) {
    const Field field(order);
    for (int trial = 0; trial < 20; ++trial) {
      const Vector u = random_monic(field, random.below(90), random);
      const Vector v = random_monic(field, 1 + random.below(90), random);
      const Vector remainder = random_monic(field, random.below(v.size() - 1), random);
      const Vector product = multiply(field, u, v);
      BOOST_TEST((divide(field, add(field, product, remainder), v) == std::pair(u, remainder)));
      BOOST_TEST(subtract(field, u, u).empty());
      BOOST_TEST(gcd(field, product, multiply(field, add(field, product, {1}), v)) == v);
      BOOST_TEST(derivative(field, product) == add(field, multiply(field, derivative(field, u), v),
                                                   multiply(field, u, derivative(field, v))));
      const Element point = random.below(order);
      BOOST_TEST(evaluate(field, product, point) ==
                 field.multiply(evaluate(field, u, point), evaluate(field, v, point)));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_irreducible_cubics_are_the_factors_that_gauss_counts) {
  for (const Field& field : {Field(2), Field(4), Field(5), Field(3, {0, 1})}) {
    const std::size_t q = field.order();
    Vector u(q * q * q + 1);
    u[1] = field.negate(1);
    u.back() = 1;
    const auto factors = factor(field, multiply(field, u, {0, field.primitive()}));
    BOOST_TEST(factors.size() == q + (q * q * q - q) / 3);
    BOOST_TEST((factors.front() == std::pair(Vector{0, 1}, 2)));
    Vector product{1};
    for (const auto& [irreducible, multiplicity] : factors) {
      product = multiply(field, product, irreducible);
    }
    BOOST_TEST(product == u);
  }
}

BOOST_AUTO_TEST_CASE(roots_are_where_the_value_is_zero) {
  Random random(2);
  for (const std::uint32_t order : {2, 49, 2048, 2187, 4099}) {
    const Field field(order);
    for (std::size_t degree = 0; degree < 12; ++degree) {
      Vector u = random_monic(field, degree % 4, random);
      for (const Element root : random_symbols(field, degree, random)) {
        u = multiply(field, u, {root, field.primitive()});
      }
      u = degree % 3 == 1 ? multiply(field, u, multiply(field, u, {0, 1})) : u;
      Vector expected;
      for (std::uint32_t point = 0; point < order; ++point) {
        if (evaluate(field, u, point) == 0) {
          expected.push_back(point);
        }
      }
      BOOST_TEST(roots(field, u) == expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(roots_of_a_sparse_polynomial_multiply_back_to_it) {
  for (const auto& [order, subfield] : {std::pair(4096, 64), {729, 27}, {5, 5}}) {
    const Field field(order);
    Vector u(subfield + 1);
    u[1] = field.negate(1);
    u.back() = 1;
    std::vector<Vector> factors;
    for (const Element root : roots(field, u)) factors.push_back({field.negate(root), 1});
    BOOST_TEST(product(field, factors) == u);
  }
  BOOST_TEST(product(Field(), {}) == Vector{1});
}

BOOST_AUTO_TEST_CASE(multiplicities_and_irreducibility_agree_with_the_factors) {
  Random random(7);
  for (const std::uint32_t order : {2, 9, 16, 31}) {
    const Field field(order);
    for (int trial = 0; trial < 10; ++trial) {
      Vector u{1};
      for (int i = 0; i < 4; ++i) {
        const Vector base = random_monic(field, 1 + random.below(4), random);
        BOOST_TEST(is_irreducible(field, base) == (factor(field, base).front().first == base));
        u = multiply(field, u, power(field, base, 1 + static_cast<int>(random.below(70))));
      }
      std::map<int, Vector> expected;
      for (const auto& [prime, multiplicity] : factor(field, u)) {
        Vector& part = expected.try_emplace(multiplicity, Vector{1}).first->second;
        part = multiply(field, part, prime);
      }
      BOOST_CHECK(squarefree_parts(field, u) == expected);

      const Vector high = power(field, u, 4);
      const std::vector<Vector> others{multiply(field, u, random_monic(field, 600, random))};
      BOOST_TEST(common_factor(field, high, others) == gcd(field, high, others[0]));
    }
  }
}

BOOST_AUTO_TEST_CASE(powers_of_x_divide_and_cancel) {
  Random random(8);
  const Field field(9);
  const auto shifted = [&](const Vector& u, int order) {
    return multiply(field, u, power(field, {0, 1}, order));
  };
  const Vector u = random_monic(field, 700, random);
  const auto [quotient, remainder] = divide(field, u, shifted({5}, 40));
  BOOST_TEST(remainder.size() <= 40U);
  BOOST_TEST(add(field, multiply(field, quotient, shifted({5}, 40)), remainder) == u);

  // x does not divide these, and they are coprime.
  const Vector shared = power(field, {1, 1}, 3);
  const Vector other = power(field, {2, 1}, 600);
  for (const int order : {0, 7, 800, 900}) {
    const std::vector<Vector> numerators{{}, shifted(multiply(field, shared, other), order)};
    BOOST_TEST(common_factor(field, shifted(shared, 800), numerators) ==
               shifted(shared, std::min(order, 800)));
  }
}

BOOST_AUTO_TEST_SUITE_END()
