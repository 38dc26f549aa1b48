#include "simulation/results.hpp"

#include <algorithm>

namespace keyvote {

SimulationResults summarize(const Simulator& simulator, const CampaignState& state,
                            std::string version, std::string code_name) {
  const Campaign& campaign = simulator.campaign();
  SimulationResults results{std::move(version), std::move(code_name), simulator.code().description,
                            simulator.shape(), campaign};
  for (std::size_t i = 0; i < campaign.decoders.size(); ++i) {
    results.budgets.push_back(simulator.budget(i));
  }
  for (std::size_t point = 0; point < state.size(); ++point) {
    const Channel channel(results.shape, campaign.channel, campaign.points[point]);
    for (std::size_t i = 0; i < campaign.decoders.size(); ++i) {
      const Counts& counts = state[point].tally[i];
      const double seconds =
          static_cast<double>(std::max<std::uint64_t>(counts.nanoseconds, 1)) / 1e9;
      results.rows.push_back({campaign.points[point].value, campaign.decoders[i],
                              simulator.radius(i), counts, frame_error_rate(counts),
                              symbol_error_rate(counts, results.shape.length),
                              channel.predict(results.budgets[i]),
                              static_cast<double>(counts.frames) / seconds, state[point].seconds});
    }
  }
  return results;
}

std::vector<CloseWord> closest_words(Simulator& simulator, const CampaignState& state) {
  const Campaign& campaign = simulator.campaign();
  const auto decoder = std::ranges::find_if(
      campaign.decoders, [&](Algorithm algorithm) { return counts_votes(campaign, algorithm); });
  if (decoder == campaign.decoders.end()) return {};
  std::vector<std::pair<Contest, std::size_t>> contests;
  for (std::size_t point = 0; point < state.size(); ++point) {
    for (const Contest& contest :
         state[point].tally[decoder - campaign.decoders.begin()].votes.closest) {
      contests.emplace_back(contest, point);
    }
  }
  std::sort(contests.begin(), contests.end());
  contests.resize(std::min(contests.size(), campaign.keep));
  std::vector<CloseWord> words;
  words.reserve(contests.size());
  for (const auto& [contest, point] : contests) {
    words.push_back({campaign.points[point].value, *decoder, contest,
                     simulator.received_word(point, contest.frame)});
  }
  return words;
}

}  // namespace keyvote
