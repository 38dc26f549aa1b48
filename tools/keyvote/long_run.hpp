#pragma once

#include "common/command.hpp"
#include "simulation/cluster.hpp"
#include "simulation/simulator.hpp"

namespace keyvote::cli {

/// Runs a campaign with a progress bar. With --checkpoint it resumes from that file, keeps it up to
/// date, and saves it before Ctrl-C takes effect. `leader` is null without a cluster.
CampaignState run_to_the_end(const Arguments& arguments, Simulator& simulator,
                             ClusterLeader* leader);

}  // namespace keyvote::cli
