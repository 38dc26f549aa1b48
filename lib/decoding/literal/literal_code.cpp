#include "decoding/literal/literal_code.hpp"

#include <utility>

#include "decoding/literal/requirements.hpp"
#include "keyvote/error.hpp"

namespace keyvote::literal {

LiteralCode::LiteralCode(std::shared_ptr<const ParentCode> code)
    : code_(std::move(code)), second_(code_->genus + 1) {}

const KeyEquation& LiteralCode::alone() const {
  return alone_.get([this] {
    const int degree = code_->key_equation_degree;
    return prepare(alone_bases_, require_key_equation(*code_), code_->divisor_degree(), degree,
                   degree);
  });
}

const KeyEquation& LiteralCode::first() const {
  return first_.get([this] {
    if (code_->genus == 0) {
      throw InputError("in genus 0 there is no key equation (i)");
    }
    const int degree = code_->divisor_degree() - (code_->designed_radius() + 2 * code_->genus - 1);
    return prepare(first_bases_, require_voting(*code_).first, code_->divisor_degree(), degree,
                   degree);
  });
}

const KeyEquation& LiteralCode::second(int r) const {
  check_index("r", r, code_->genus);
  return second_[r].get([this, r] {
    const int t = code_->designed_radius();
    return prepare(second_bases_, require_voting(*code_).second, code_->divisor_degree() + r, t + r,
                   t + code_->genus);
  });
}

const CosetTables& LiteralCode::coset_tables() const {
  return coset_tables_.get([this] {
    require_voting(*code_);
    return CosetTables(*code_);
  });
}

KeyEquation LiteralCode::prepare(const Lazy<KeyEquationBases>& bases,
                                 const KeyEquationTables& tables, int check_degree,
                                 int locator_degree, int largest_locator_degree) const {
  return {*code_, words_.get([this] { return WordSpace(*code_); }),
          bases.get([&] { return KeyEquationBases(*code_, tables, largest_locator_degree); }),
          check_degree, locator_degree};
}

}  // namespace keyvote::literal
