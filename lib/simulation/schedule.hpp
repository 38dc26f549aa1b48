#pragma once

#include <functional>

#include "simulation/campaign.hpp"

namespace keyvote {

/// The state before the first frame.
CampaignState fresh_state(const Campaign& campaign);
/// From 0 to 1, which it reaches when the point is finished.
double share_done(const Campaign& campaign, const PointState& point);
bool is_finished(const Campaign& campaign, const PointState& point);

/// Carries `state` on to the end of the campaign, in jobs of about half a second that have a frame
/// for each of the `workers`. After each job it calls `carry_on` with the point, and returns false
/// at once if that does.
bool run_campaign(const Campaign& campaign, CampaignState& state, std::uint64_t workers,
                  const std::function<Tally(const Job&)>& run_job,
                  const std::function<bool(std::size_t point)>& carry_on);

}  // namespace keyvote
