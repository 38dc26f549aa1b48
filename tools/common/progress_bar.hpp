#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace keyvote::cli {

/// One line on the terminal, with the time left. It shows nothing unless standard error is a
/// terminal. For one thread at a time.
class ProgressBar {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  /// `share` of the whole job is done. Cheap enough to call often: it redraws only for a new
  /// `stage`, or ten times a second. `detail` follows the stage.
  void update(std::string_view stage, double share, std::string_view detail = {});
  /// Before other output goes to the terminal.
  void clear();

 private:
  using Clock = std::chrono::steady_clock;

  std::string time_left(Clock::time_point now, double share) const;

  int terminal_;
  bool visible_ = false;
  std::string stage_;
  Clock::time_point started_;
  Clock::time_point drawn_;
  /// Negative until the first update. A resumed job does not start at 0.
  double first_share_ = -1;
};

}  // namespace keyvote::cli
