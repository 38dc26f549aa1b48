#include "keyvote/long_run.hpp"

#include <fmt/core.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <map>

#include "code/files.hpp"
#include "common/progress_bar.hpp"
#include "simulation/checkpoint.hpp"
#include "simulation/schedule.hpp"

namespace keyvote::cli {
namespace {

/// The file of --checkpoint. Without that option it does nothing.
class CheckpointFile {
 public:
  CheckpointFile(const Arguments& arguments, const Simulator& simulator)
      : path_(arguments.text("checkpoint", "")),
        interval_(static_cast<double>(arguments.number("checkpoint-interval", 5))),
        simulator_(simulator) {}

  CampaignState load() const {
    if (path_.empty() || !std::filesystem::exists(path_)) return fresh_state(simulator_.campaign());
    return parse_checkpoint(read_file(path_), simulator_.code(), simulator_.campaign(), path_);
  }
  void save(const CampaignState& state) {
    if (path_.empty()) return;
    write_file_atomically(path_,
                          serialize_checkpoint(simulator_.code(), simulator_.campaign(), state));
    saved_ = Clock::now();
  }
  bool is_due() const { return !saved_ || Clock::now() - *saved_ >= interval_; }

 private:
  using Clock = std::chrono::steady_clock;

  std::string path_;
  std::chrono::duration<double> interval_;
  const Simulator& simulator_;
  std::optional<Clock::time_point> saved_;
};

std::atomic<int> held_signal = 0;

/// While it lives, a first Ctrl-C or SIGTERM waits for the end of the job in hand.
class HeldSignals {
 public:
  HeldSignals() {
    for (auto& [signal, handler] : handlers_) {
      handler = std::signal(signal, hold);
      if (handler == SIG_IGN) std::signal(signal, SIG_IGN);
    }
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() {
    for (const auto& [signal, handler] : handlers_) std::signal(signal, handler);
    if (held_signal != 0) std::raise(held_signal);
  }

 private:
  static void hold(int signal) {
    held_signal = signal;
    std::signal(SIGINT, SIG_DFL);
  }

  std::map<int, void (*)(int)> handlers_{{SIGINT, nullptr}, {SIGTERM, nullptr}};
};

void show_progress(ProgressBar& bar, const Campaign& campaign, const CampaignState& state,
                   std::size_t point) {
  const double done = static_cast<double>(point) + share_done(campaign, state[point]);
  bar.update("simulating", done / static_cast<double>(state.size()),
             fmt::format("point {} of {}, {} frames, {} errors", point + 1, state.size(),
                         state[point].frames(), fewest_errors(state[point].tally)));
}

}  // namespace

CampaignState run_to_the_end(const Arguments& arguments, Simulator& simulator,
                             ClusterLeader* leader) {
  const Campaign& campaign = simulator.campaign();
  CheckpointFile checkpoint(arguments, simulator);
  CampaignState state = checkpoint.load();
  std::optional<HeldSignals> held;
  if (arguments.has("checkpoint")) held.emplace();
  ProgressBar bar;
  run_campaign(
      campaign, state, simulator.threads() * (leader != nullptr ? leader->ranks() : 1),
      [&](const Job& job) {
        return leader != nullptr ? leader->run(simulator, job) : simulator.run(job);
      },
      [&](std::size_t point) {
        show_progress(bar, campaign, state, point);
        if (checkpoint.is_due()) checkpoint.save(state);
        return held_signal == 0;
      });
  checkpoint.save(state);
  if (held_signal != 0) {
    bar.clear();
    fmt::print(stderr, "keyvote: the counts so far are in {}; the same command resumes\n",
               arguments.text("checkpoint"));
  }
  return state;
}

}  // namespace keyvote::cli
