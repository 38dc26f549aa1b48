#pragma once

#include <memory>

#include "simulation/cluster.hpp"

namespace keyvote::cli {

/// The ranks that were started together with this process, or null if it runs alone. keyvote does
/// not link MPI: under a launcher it replaces itself by keyvote-mpi, which has its own definition.
std::unique_ptr<Cluster> join_cluster();

}  // namespace keyvote::cli
