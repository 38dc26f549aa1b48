#include <fmt/core.h>

#include <filesystem>

#include "code/word_reader.hpp"
#include "common/shared_options.hpp"
#include "report/feng_rao_report.hpp"
#include "report/trace_report.hpp"
#include "report/viewer.hpp"

namespace keyvote::cli {
namespace {

/// Text and JSON are printed word by word. A LaTeX document or a page holds all the words.
class TraceOutput {
 public:
  TraceOutput(const std::shared_ptr<const BuiltCode>& code, const Arguments& arguments)
      : code_(code),
        format_(arguments.text("format", "text")),
        style_{symbol_style(arguments), arguments.has("full") ? Extent::full
                                        : format_ == "latex"  ? Extent::worked_example
                                                              : Extent::screen},
        page_(code, std::filesystem::path(arguments.text("CODE")).filename(), style_.symbols) {}

  /// Returns whether the word was decoded.
  template <class AnyTrace>
  bool add(const AnyTrace& trace) {
    ++words_;
    if (format_ == "json") {
      print(trace_json(*code_, trace, style_.symbols) + '\n');
    } else if (format_ == "html") {
      page_.add(trace);
    } else {
      document_.title(fmt::format("Word {}", words_));
      document_.append(trace_account(*code_, trace, style_));
    }
    if (format_ == "text") {
      print((words_ == 1 ? "" : "\n") + to_text(document_));
      document_ = {};
    }
    return trace.error.has_value();
  }

  void finish() const {
    if (words_ > 0 && format_ == "html") {
      print(page_.html());
    } else if (words_ > 0 && format_ == "latex") {
      print(to_latex(document_));
    }
  }

 private:
  std::shared_ptr<const BuiltCode> code_;
  std::string format_;
  TraceStyle style_;
  TracePage page_;
  Account document_;
  std::size_t words_ = 0;
};

template <class TraceWord>
ExitStatus trace_words(const std::shared_ptr<const BuiltCode>& code, const Arguments& arguments,
                       const TraceWord& trace_word) {
  WordReader reader(file_operand(arguments), {code->alphabet, code->positions.size()});
  TraceOutput output(code, arguments);
  const auto located_trace = [&](const Word& word) {
    try {
      return trace_word(word);
    } catch (const InputError& error) {
      throw input_error(reader.where(), error.what());
    }
  };
  ExitStatus status = done;
  try {
    for (Word word; reader.next(word);) {
      status = output.add(located_trace(word)) ? status : undecoded;
    }
  } catch (const InputError&) {
    output.finish();
    throw;
  }
  output.finish();
  return status;
}

ExitStatus run_trace(const Arguments& arguments) {
  const Algorithm algorithm = parse_algorithm(arguments.text("decoder", "voting"));
  const bool brief = arguments.has("brief");
  if (brief && arguments.text("format", "text") == "html") {
    throw InputError("--brief leaves out what the page of --format html shows");
  }
  const auto code = code_operand(arguments);
  if (algorithm == Algorithm::feng_rao) {
    FengRaoTracer tracer(code);
    return trace_words(code, arguments, [&](const Word& word) { return tracer.trace(word); });
  }
  const auto tracer = make_tracer(code, algorithm, arguments.has("literal"));
  return trace_words(code, arguments, [&](const Word& word) {
    return tracer->trace(word, brief ? TraceDetail::votes : TraceDetail::full);
  });
}

const Registration trace_registration([] {
  return Command{
      "trace",
      "Show every step that a decoder takes on each word.",
      {"CODE", "[FILE]"},
      {{"decoder", "voting|key-equation|order|feng-rao|auto", "The default is voting."},
       literal_option(),
       {"format", "text|json|html|latex",
        "The default is text. JSON has one line for each word; the others are for reading."},
       {"full", "", "Work out every round in text and LaTeX, in place of a summary."},
       {"brief", "", "Record only the votes, without functions and words: for long codes."},
       symbols_option()},
      "keyvote trace examples/hermitian.toml examples/hermitian-word.txt",
      run_trace};
});

}  // namespace
}  // namespace keyvote::cli
