#define BOOST_TEST_MODULE keyvote
#include <boost/test/unit_test.hpp>
