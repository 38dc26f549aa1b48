#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "decoding/trace.hpp"

namespace keyvote {

/// How often each value came.
using Histogram = std::map<int, std::uint64_t>;

/// A round in which more than one coset had votes.
struct Contest {
  int margin = 0;
  /// The votes of the winning coset.
  int winner = 0;
  int round = 0;
  std::uint64_t frame = 0;

  /// The least margin comes first, then the most votes.
  bool operator<(const Contest& other) const;
  bool operator==(const Contest&) const = default;
};

struct VoteCounts {
  /// Over the frames: the rounds in the trace.
  Histogram rounds;
  /// Over the rounds with a vote: |I_A|, and the winner's votes less the runner-up's.
  Histogram candidates;
  Histogram margins;
  /// The rounds in which more than one coset had votes.
  std::uint64_t contested = 0;
  /// The frames by what ended them; the rest failed.
  std::uint64_t first_stops = 0;
  std::uint64_t second_stops = 0;
  std::uint64_t locator_stops = 0;
  /// Among the frames that were decoded right: the closest vote of each, for the closest few.
  std::vector<Contest> closest;

  bool operator==(const VoteCounts&) const = default;
};

/// What one decoder did at one point. Adding counts is commutative and associative, so the way in
/// which frames are shared out cannot show in them.
struct Counts {
  std::uint64_t frames = 0;
  std::uint64_t failures = 0;
  std::uint64_t miscorrections = 0;
  /// Symbols of the output that are not those sent. On a failure the output is the received word.
  std::uint64_t symbol_errors = 0;
  /// The sum over the frames of the square of their number.
  std::uint64_t symbol_error_squares = 0;
  /// Within the decoder, summed over the threads.
  std::uint64_t nanoseconds = 0;
  VoteCounts votes;

  std::uint64_t frame_errors() const { return failures + miscorrections; }
};

/// An entry for each decoder.
using Tally = std::vector<Counts>;

/// The frame errors of the best decoder.
std::uint64_t fewest_errors(const Tally& tally);
/// Keeps the `keep` closest contests.
void add_tally(Tally& sum, const Tally& part, std::size_t keep);
void add_contest(VoteCounts& votes, const Contest& contest, std::size_t keep);
/// Returns the closest contest of the trace.
std::optional<Contest> count_votes(VoteCounts& votes, const VotingTrace& trace,
                                   std::uint64_t frame);

}  // namespace keyvote
