#include <boost/test/unit_test.hpp>

#include "decoding/literal/literal_code.hpp"
#include "keyvote/error.hpp"
#include "literal_samples.hpp"

using namespace keyvote;

namespace {

/// K_level(F_i) by its definition, as the reduced values of its functions.
Matrix kernel_by_definition(const ParentCode& code, const Vector& error, int r, int level, int i) {
  const VotingTables& tables = code.voting.front();
  const int degree = tables.locators.divisor_degree + i;
  const Matrix locators = test::space_values(code, tables.locators, degree);
  Matrix tests =
      test::space_values(code, tables.tests, code.divisor_degree() + r + level - 1 - degree);
  for (std::size_t k = 0; k < tests.rows(); ++k) {
    for (std::size_t j = 0; j < error.size(); ++j) {
      tests(k, j) = code.field.multiply(tests(k, j), error[j]);
    }
  }
  Matrix values = multiply(
      code.field, kernel(code.field, multiply(code.field, tests, transpose(locators))), locators);
  echelonize(code.field, values);
  return values;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(literal_coset_procedure)

// The kernels belong to the error, and the procedure sees only a word of its coset.
BOOST_AUTO_TEST_CASE(the_conditions_are_those_of_the_kernels_of_the_error) {
  for (const char* name :
       {"klein-f8", "hermitian-f9-two-point", "fermat-f49-f0-meets-d", "hyperelliptic-f31-split"}) {
    const ParentPointer code = test::parent_of(test::corpus_code(name));
    const literal::LiteralCode algorithms(code);
    Random random(code->length());
    for (int r = 0; r <= code->genus; ++r) {
      const Vector error = test::random_error(*code, code->designed_radius(), random);
      const literal::CosetProcedure procedure(algorithms.coset_tables(), r,
                                              test::plus_codeword(*code, error, r, random));
      const literal::CosetProcedure of_error(algorithms.coset_tables(), r, error);
      const auto space = [&](int level, int i) {
        return kernel_by_definition(*code, error, r, level, i);
      };
      for (int i = 0; i <= 2 * code->genus - 2; ++i) {
        BOOST_TEST_INFO_SCOPE(name << ", r = " << r << ", i = " << i);
        const Conditions conditions = procedure.conditions(i);
        BOOST_TEST(conditions.a1 == (space(1, i + 1) != space(0, i)));
        BOOST_TEST(conditions.a2 == (space(0, i) == space(1, i)));
        BOOST_TEST(of_error.condition_b(i) ==
                   (space(1, i + 1) == space(2, i + 1) && space(2, i + 1) != space(1, i)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(it_refuses_an_f_that_is_no_candidate) {
  const literal::LiteralCode algorithms(test::parent_of(test::corpus_code("klein-f8")));
  Vector word{1, 0, 1, 2};
  word.resize(21);
  const literal::CosetProcedure procedure(algorithms.coset_tables(), 0, word);
  BOOST_TEST(procedure.run(3).next_word == word);
  for (const int i : {-1, 0, 1, 4, 5}) {
    BOOST_CHECK_THROW(procedure.run(i), InputError);
  }
  BOOST_CHECK_THROW(literal::CosetProcedure(algorithms.coset_tables(), 4, word), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
