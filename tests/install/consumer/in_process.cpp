#include <iostream>
#include <keyvote/builder.hpp>

int main() {
  for (const char* field : {"8", "6"}) {
    try {
      const auto code = keyvote::build_in_process(
          std::string("curve = 'x^3*y + y^3 + x'\nG = '12*(0:0:1)'\nfield = ") + field);
      std::cout << code.length() << ' ' << code.dimension() << '\n';
    } catch (const keyvote::InputError&) {
      std::cout << "refused\n";
    }
  }
}
