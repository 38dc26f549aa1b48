#include "keyvote/field.hpp"

#include <boost/test/unit_test.hpp>

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(public_field)

BOOST_AUTO_TEST_CASE(every_notation_reads_back) {
  const FiniteField field(49);
  for (Element u = 0; u < 49; ++u) {
    for (const auto notation : {Notation::integer, Notation::power, Notation::polynomial}) {
      BOOST_TEST(field.parse(field.format(u, notation)) == u);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_prime_field_is_the_integers_modulo_p) {
  const FiniteField field(13);
  BOOST_TEST((Vector{field.add(9, 7), field.subtract(7, 9), field.multiply(9, 7),
                     field.divide(1, 2), field.power(2, -2)}) == (Vector{3, 11, 11, 7, 10}));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
  const FiniteField field(8);
  BOOST_CHECK_THROW(FiniteField{6}, InputError);
  BOOST_CHECK_THROW(field.multiply(1, 8), InputError);
  BOOST_CHECK_THROW(field.divide(1, 0), InputError);
  BOOST_CHECK_THROW(field.power(0, -1), InputError);
  BOOST_CHECK_THROW(field.parse("8"), InputError);
  BOOST_CHECK_THROW(field.parse("?"), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
