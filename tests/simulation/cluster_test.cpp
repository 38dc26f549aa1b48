#include "simulation/cluster.hpp"

#include <boost/test/unit_test.hpp>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "keyvote/error.hpp"
#include "support/codes.hpp"

using namespace keyvote;

// The tests of the command run two real ranks. These run a deeper tree, on threads.
BOOST_AUTO_TEST_SUITE(cluster_test)

struct Mail {
  std::mutex mutex;
  std::condition_variable arrived;
  std::map<std::pair<int, int>, std::deque<std::string>> boxes;
};

class ThreadCluster final : public Cluster {
 public:
  ThreadCluster(Mail& mail, int rank) : mail_(mail), rank_(rank) {}

  int rank() const override { return rank_; }
  int size() const override { return 6; }
  void send(int receiver, const std::string& message) override {
    const std::lock_guard lock(mail_.mutex);
    mail_.boxes[{rank_, receiver}].push_back(message);
    mail_.arrived.notify_all();
  }
  std::string receive(int sender) override {
    std::unique_lock lock(mail_.mutex);
    auto& box = mail_.boxes[{sender, rank_}];
    mail_.arrived.wait(lock, [&] { return !box.empty(); });
    std::string message = box.front();
    box.pop_front();
    return message;
  }

 private:
  Mail& mail_;
  int rank_;
};

std::unique_ptr<Simulator> seeded_simulator(const std::shared_ptr<const BuiltCode>& code,
                                            std::uint64_t seed) {
  return std::make_unique<Simulator>(code, Campaign{{ChannelKind::hard},
                                                    parse_points("3 4"),
                                                    {Algorithm::voting},
                                                    false,
                                                    seed,
                                                    1000,
                                                    0,
                                                    true,
                                                    4});
}

/// The other ranks have seed 1, but for the last.
Tally run_on_six_ranks(const Job& job, std::uint64_t last_seed) {
  const auto code = test::corpus_code("klein-f8");
  Mail mail;
  std::vector<std::jthread> followers;
  for (int rank = 1; rank < 6; ++rank) {
    followers.emplace_back([&, rank] {
      ThreadCluster cluster(mail, rank);
      follow_leader(cluster, [&] { return seeded_simulator(code, rank == 5 ? last_seed : 1); });
    });
  }
  ThreadCluster cluster(mail, 0);
  return ClusterLeader(cluster).run(*seeded_simulator(code, 1), job);
}

BOOST_AUTO_TEST_CASE(six_ranks_count_what_one_does) {
  for (const Job& job : {Job{0, 5, 200}, Job{1, 0, 4}}) {
    const Counts alone = seeded_simulator(test::corpus_code("klein-f8"), 1)->run(job).front();
    const Counts together = run_on_six_ranks(job, 1).front();
    BOOST_TEST(together.frames == job.count);
    BOOST_TEST(together.symbol_errors == alone.symbol_errors);
    BOOST_TEST((together.votes == alone.votes));
  }
}

BOOST_AUTO_TEST_CASE(a_rank_with_other_options_stops_the_run) {
  BOOST_CHECK_EXCEPTION(run_on_six_ranks({0, 0, 10}, 2), InputError, [](const InputError& error) {
    return std::string(error.what()).starts_with("rank 5: ");
  });
}

BOOST_AUTO_TEST_SUITE_END()
