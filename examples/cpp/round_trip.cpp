// Sends a message through the [64, 46] Hermitian code, with four errors and four erasures.

#include <iostream>
#include <keyvote/keyvote.hpp>

int main() try {
  const auto code = keyvote::Code::from_description(R"toml(
    field = 16
    curve = "y^4 + y = x^5"
    G = "23*(0:1:0)"
  )toml");
  const keyvote::FiniteField field = code.field();
  std::cout << "n = " << code.length() << ", k = " << code.dimension()
            << ", d >= " << code.order_bound() << '\n';

  keyvote::Vector message(code.dimension());
  for (int i = 0; i < code.dimension(); ++i) message[i] = field.power(field.parse("a"), i);

  keyvote::Received word{.symbols = code.encode(message), .erasures = {1, 2, 3, 5}};
  for (const int position : {8, 13, 21, 34}) {
    word.symbols[position] = field.add(word.symbols[position], 1);
  }

  const auto codeword = keyvote::Decoder(code).decode(word);
  if (!codeword || code.message(*codeword) != message) return 1;
  std::cout << "the message came through\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
