#include "code/encoder.hpp"

#include "code/encoders.hpp"
#include "code/matrices.hpp"
#include "code/parameters.hpp"

namespace keyvote {

std::unique_ptr<Encoder> make_encoder(const std::shared_ptr<const BuiltCode>& code,
                                      Encoding encoding) {
  if (!code->generator && !code->borrowed) {
    if (encoding == Encoding::basis) return make_basis_encoder({code, &code->parent});
    if (2 * parameters(*code).dimension > code->length()) return make_parity_encoder(code->parent);
  }
  return make_matrix_encoder(code->alphabet, generator_matrix(*code), encoding);
}

}  // namespace keyvote
