#include <boost/test/unit_test.hpp>

#include "api/fixtures.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(public_paper)

BOOST_AUTO_TEST_CASE(the_key_equation_alone_finds_three_errors_but_not_six) {
  const paper::Algorithms algorithms(test::hermitian_example());
  Vector word = test::hermitian_word().symbols;
  BOOST_CHECK(!algorithms.key_equation(word).error);
  BOOST_CHECK(algorithms.majority_voting(word) == word);
  word[0] = word[1] = word[2] = 0;
  const auto solution = algorithms.key_equation(word);
  BOOST_CHECK(solution.error == word);
  BOOST_TEST(!solution.r.empty());
}

BOOST_AUTO_TEST_CASE(coset_steps_cast_the_votes_of_the_second_example) {
  const paper::Algorithms algorithms(test::hermitian_example());
  const Vector word = test::hermitian_word().symbols;
  std::vector<int> candidates;
  std::vector<int> voters_for_3;
  for (int i = 0; i <= 10; ++i) {
    const auto step = algorithms.coset_step(word, 0, i);
    BOOST_TEST(step.next_word.has_value() == (step.a1 && step.a2 && step.a3));
    if (step.next_word) candidates.push_back(i);
    if (step.next_word == algorithms.coset_step(word, 0, 3).next_word) voters_for_3.push_back(i);
  }
  BOOST_TEST(candidates == (std::vector{1, 2, 3, 5, 7, 8, 9}));
  BOOST_TEST(voters_for_3 == (std::vector{2, 3, 7, 8}));
  BOOST_CHECK_THROW(algorithms.coset_step(word, 0, 11), InputError);
  BOOST_CHECK_THROW(algorithms.coset_step(word, 7, 0), InputError);
  BOOST_CHECK_THROW(algorithms.coset_step(Vector(3), 0, 0), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
