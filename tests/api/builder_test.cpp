#include "keyvote/builder.hpp"

#include <boost/test/unit_test.hpp>

#include "api/fixtures.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(public_builder)

BOOST_AUTO_TEST_CASE(it_builds_what_the_program_builds) {
  const Code& code = test::hermitian_example();
  BOOST_CHECK(build_in_process(code.description()).to_bytes() == code.to_bytes());
  BOOST_CHECK_THROW(build_in_process("field = 4\ncurve = 'x*y'\nG = '0'"), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
