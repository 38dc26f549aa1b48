#pragma once

#include <string>
#include <string_view>

#include "simulation/campaign.hpp"

namespace keyvote {

/// One line of JSON, with the campaign, a fingerprint of the code and a checksum.
std::string serialize_checkpoint(const BuiltCode& code, const Campaign& campaign,
                                 const CampaignState& state);
/// InputError, naming `file`, unless `text` is a whole checkpoint of this code and campaign.
CampaignState parse_checkpoint(std::string_view text, const BuiltCode& code,
                               const Campaign& campaign, const std::string& file);

/// Equal for two processes just if they would count the same.
std::string campaign_identity(const BuiltCode& code, const Campaign& campaign);

// Counts in the form that they have in a checkpoint, for sending them between ranks.
std::string serialize_tally(const Tally& tally);
Tally parse_tally(std::string_view text);

}  // namespace keyvote
