#include <boost/test/unit_test.hpp>

#include "api/fixtures.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(public_code)

BOOST_AUTO_TEST_CASE(parameters_are_those_of_the_paper) {
  const Code& code = test::hermitian_example();
  BOOST_TEST((std::vector{code.length(), code.dimension(), code.genus(), code.designed_distance(),
                          code.designed_radius(), code.order_bound(), code.radius()}) ==
             (std::vector{64, 46, 6, 13, 6, 13, 6}));
  BOOST_TEST(code.positions().size() == 64U);
  BOOST_TEST(Code::from_bytes(code.to_bytes()).description() == code.description());
}

BOOST_AUTO_TEST_CASE(unit_messages_give_the_rows_and_pass_the_checks) {
  const Code& code = test::hermitian_example();
  const FiniteField field = code.field();
  for (const bool echelon : {false, true}) {
    const auto form = echelon ? Code::Form::systematic : Code::Form::basis;
    Vector message(46);
    message[17] = 1;
    const Vector codeword = code.encode(message, form);
    BOOST_TEST(codeword == code.generator_matrix(echelon).at(17));
    BOOST_TEST(code.message(codeword, form) == message);
    const Rows checks = code.parity_check_matrix(echelon);
    BOOST_TEST(checks.size() == 18U);
    for (const Vector& check : checks) {
      Element sum = 0;
      for (int j = 0; j < 64; ++j) sum = field.add(sum, field.multiply(check[j], codeword[j]));
      BOOST_TEST(sum == 0);
    }
  }
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused) {
  const Code& code = test::hermitian_example();
  BOOST_CHECK_THROW(code.encode(Vector(45)), InputError);
  BOOST_CHECK_THROW(code.encode(Vector(46, 16)), InputError);
  BOOST_CHECK_THROW(code.message(test::hermitian_word().symbols), InputError);
  BOOST_CHECK_THROW(code.parse_word("1 2 3"), InputError);
  BOOST_CHECK_THROW(Code::from_bytes(code.to_bytes().substr(0, 100)), InputError);
  BOOST_CHECK_THROW(Code::from_description("field = 6"), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
