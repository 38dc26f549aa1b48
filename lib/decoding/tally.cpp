#include <algorithm>

#include "decoding/trace.hpp"

namespace keyvote {

std::vector<Coset> tally(const std::vector<Candidate>& candidates) {
  std::vector<Coset> cosets;
  for (const Candidate& candidate : candidates) {
    auto coset = std::ranges::find(cosets, candidate.lambda, &Coset::lambda);
    if (coset == cosets.end()) coset = cosets.insert(coset, {candidate.lambda});
    coset->voters.push_back(candidate.index);
  }
  std::stable_sort(cosets.begin(), cosets.end(), [](const Coset& left, const Coset& right) {
    return left.voters.size() > right.voters.size();
  });
  return cosets;
}

}  // namespace keyvote
