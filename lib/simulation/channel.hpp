#pragma once

#include <cstddef>
#include <span>

#include "algebra/random.hpp"
#include "code/word.hpp"

namespace keyvote {

Vector random_symbols(const Field& alphabet, std::size_t size, Random& random);
void draw_symbols(const Field& alphabet, std::span<Element> symbols, Random& random);

/// Makes `received` the word `sent` with exactly so many errors and erasures, all such words being
/// equally likely. It reuses the memory of `received`, which `sent` must not point into.
/// InputError if the word is too short.
void damage(const Field& alphabet, std::span<const Element> sent, std::size_t errors,
            std::size_t erasures, Random& random, Word& received);
Word damaged(const Field& alphabet, std::span<const Element> sent, std::size_t errors,
             std::size_t erasures, Random& random);

}  // namespace keyvote
