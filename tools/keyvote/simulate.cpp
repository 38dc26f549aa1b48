#include <fmt/core.h>

#include <atomic>
#include <chrono>
#include <csignal>

#include "code/files.hpp"
#include "common/progress_bar.hpp"
#include "common/shared_options.hpp"
#include "keyvote/join_cluster.hpp"
#include "report/simulation_report.hpp"
#include "simulation/checkpoint.hpp"
#include "simulation/schedule.hpp"
#include "store/release.hpp"

namespace keyvote::cli {
namespace {

/// Reads an option with `parse`, and names the option in a complaint.
template <class Parse>
auto parsed_option(const std::string& name, const std::string& text, Parse parse) {
  try {
    return parse(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--{}: {}", name, error.what()));
  }
}

Campaign read_campaign(const Arguments& arguments) {
  Campaign campaign;
  campaign.channel = {
      parse_channel(arguments.text("channel")), arguments.number("erasures", 0),
      parsed_option("error-probability", arguments.text("error-probability", "0"), parse_exact)};
  campaign.points = parsed_option("points", arguments.text("points"), parse_points);
  campaign.literal = arguments.has("literal");
  campaign.seed = arguments.number("seed", 0);
  campaign.frame_errors = arguments.number("frame-errors", 0);
  campaign.frames = arguments.number("frames", campaign.frame_errors == 0 ? 10'000 : 10'000'000);
  campaign.votes = arguments.has("votes") || arguments.has("save-closest");
  if (arguments.has("save-closest")) {
    campaign.keep = arguments.number("keep", 10);
  } else if (arguments.has("keep")) {
    throw InputError("--keep goes with --save-closest");
  }
  campaign.decoders.clear();
  for (const std::string& name : arguments.list("decoder")) {
    campaign.decoders.push_back(parse_algorithm(name));
  }
  if (campaign.decoders.empty()) {
    campaign.decoders = {campaign.votes ? Algorithm::voting : Algorithm::automatic};
  }
  return campaign;
}

std::unique_ptr<Simulator> make_simulator(const Arguments& arguments) {
  Campaign campaign = read_campaign(arguments);
  return std::make_unique<Simulator>(code_operand(arguments), std::move(campaign),
                                     thread_count(arguments));
}

/// Fails now for a file that could not be written at the end, or that would replace another.
void check_outputs(const Arguments& arguments) {
  std::map<std::filesystem::path, std::string> taken{
      {std::filesystem::weakly_canonical(std::filesystem::absolute(arguments.text("CODE"))),
       "CODE"}};
  for (const std::string name : {"checkpoint", "plot", "save-closest"}) {
    if (!arguments.has(name)) continue;
    check_writable(arguments.text(name));
    const auto [entry, is_new] = taken.emplace(
        std::filesystem::weakly_canonical(std::filesystem::absolute(arguments.text(name))),
        "--" + name);
    if (!is_new) {
      throw InputError(fmt::format("--{} names the same file as {}", name, entry->second));
    }
  }
}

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

void write_results(const Arguments& arguments, Simulator& simulator, const CampaignState& state) {
  const SimulationResults results =
      summarize(simulator, state, release_version(), arguments.text("CODE"));
  const std::string format = arguments.text("format", "table");
  print(format == "json"  ? simulation_json(results)
        : format == "csv" ? simulation_csv(results)
                          : simulation_table(results));
  if (arguments.has("plot"))
    write_file_atomically(arguments.text("plot"), simulation_plot(results));
  if (arguments.has("save-closest")) {
    const std::vector<CloseWord> words = closest_words(simulator, state);
    write_file_atomically(arguments.text("save-closest"),
                          close_words_text(results.shape.alphabet, words, symbol_style(arguments)));
    if (words.empty()) {
      fmt::print(stderr,
                 "keyvote: no word was saved, as none was decoded after a contested vote; "
                 "--channel hard at the radius is the likeliest to give one\n");
    }
  }
}

ExitStatus run_simulate(const Arguments& arguments) {
  const std::unique_ptr<Cluster> cluster = join_cluster();
  if (cluster && cluster->rank() != 0) {
    if (arguments.has("checkpoint")) {
      // The leader needs this rank's counts for its last checkpoint.
      std::signal(SIGINT, SIG_IGN);
      std::signal(SIGTERM, SIG_IGN);
    }
    follow_leader(*cluster, [&] { return make_simulator(arguments); });
    return done;
  }
  const auto leader = cluster ? std::make_unique<ClusterLeader>(*cluster) : nullptr;
  check_outputs(arguments);
  const auto simulator = make_simulator(arguments);
  write_results(arguments, *simulator, run_to_the_end(arguments, *simulator, leader.get()));
  return done;
}

Command simulate_command() {
  return {
      "simulate",
      "measure error rates on a channel, beside the exact prediction",
      {"CODE"},
      {{"channel", "weight|symmetric|erasure|awgn|hard",
        "a point is the number of errors, the probability of an error or of an erasure, Eb/N0 in "
        "dB, or the number of errors chosen to draw wrong votes"},
       {"points", "LIST", "numbers and ranges: 0.01,0.02 or 10..16 or 0.05..0.2:0.025"},
       {"frames", "N", "frames at each point (default 10^4, or 10^7 with --frame-errors)"},
       {"frame-errors", "N", "end a point sooner, once every decoder has made N frame errors"},
       {"seed", "S", "a frame depends on this and on its index alone (default 0)"},
       {"decoder", "key-equation|voting|feng-rao|order|auto...",
        "the decoders, which get the same frames (default auto, or voting with --votes)"},
       literal_option(),
       {"erasures", "E", "for the channel weight: erasures in each word too"},
       {"error-probability", "P", "for the channel erasure: of an error where nothing is erased"},
       threads_option(),
       {"format", "table|csv|json", "the form of the results (default table)"},
       {"plot", "FILE", "draw the frame error rates, as SVG"},
       {"votes", "", "count rounds, candidates, margins and the conditions that end a run"},
       {"save-closest", "FILE",
        "save the words with the closest votes, for trace; implies --votes"},
       {"keep", "N", "how many of them (default 10)"},
       symbols_option(),
       {"checkpoint", "FILE", "keep the counts in this file, and resume from it if it exists"},
       {"checkpoint-interval", "SECONDS", "how often it is written (default 5)"}},
      "keyvote simulate examples/hermitian.toml --channel symmetric --points 0.04..0.12:0.02 "
      "--frames 1000 --seed 1",
      run_simulate};
}

const Registration simulate_registration(simulate_command);

}  // namespace
}  // namespace keyvote::cli
