#pragma once

#include <functional>
#include <memory>
#include <string>

#include "simulation/simulator.hpp"

namespace keyvote {

/// The processes that run one campaign. Rank 0 leads: it alone keeps counts and writes files.
class Cluster {
 public:
  virtual ~Cluster() = default;

  virtual int rank() const = 0;
  virtual int size() const = 0;
  virtual void send(int receiver, const std::string& message) = 0;
  virtual std::string receive(int sender) = 0;
};

/// Rank 0's side. Jobs go down a binary tree of the ranks, and counts come up it.
class ClusterLeader {
 public:
  explicit ClusterLeader(Cluster& cluster) : cluster_(cluster) {}
  ClusterLeader(const ClusterLeader&) = delete;
  ClusterLeader& operator=(const ClusterLeader&) = delete;
  /// Lets the other ranks go.
  ~ClusterLeader();

  int ranks() const { return cluster_.size(); }
  /// Shares the job out. What any rank throws is thrown here.
  Tally run(Simulator& simulator, const Job& job);

 private:
  Cluster& cluster_;
  std::string identity_;
};

/// The side of every other rank, until the leader lets it go. It makes its simulator at the first
/// job, by when the leader has checked the options and built the code.
void follow_leader(Cluster& cluster,
                   const std::function<std::unique_ptr<Simulator>()>& make_simulator);

}  // namespace keyvote
