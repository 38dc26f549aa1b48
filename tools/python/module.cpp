#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include "batches.hpp"
#include "conversions.hpp"

namespace keyvote::python {
namespace {

using namespace py::literals;
using ReleaseGil = py::call_guard<py::gil_scoped_release>;

class DecodingError : public Error {
 public:
  using Error::Error;
};

void define_errors(py::module_& module) {
  auto& error = py::register_exception<Error>(module, "Error");
  error.doc() = "Any failure that keyvote reports.";
  py::register_exception<InputError>(module, "InputError",
                                     py::make_tuple(error, py::handle(PyExc_ValueError)))
      .doc() = "A failure that the caller's input caused.";
  py::register_exception<DecodingError>(module, "DecodingError", error).doc() =
      "No codeword is within the decoder's reach.";
}

auto on_symbols(Element (FiniteField::*operation)(Element, Element) const) {
  return [operation](const FiniteField& field, const py::object& u, const py::object& v) {
    return (field.*operation)(to_symbol(field, u), to_symbol(field, v));
  };
}

void define_field(py::module_& module) {
  py::class_<FiniteField>(module, "Field", py::is_final(),
                          "GF(q). An element is an integer below q, whose base-p digits are the "
                          "coefficients of 1, a, a^2, ...")
      .def_property_readonly("order", &FiniteField::order)
      .def_property_readonly("characteristic", &FiniteField::characteristic)
      .def_property_readonly("modulus", &FiniteField::modulus, "Constant term first.")
      .def("add", on_symbols(&FiniteField::add), "u"_a, "v"_a)
      .def("subtract", on_symbols(&FiniteField::subtract), "u"_a, "v"_a)
      .def("multiply", on_symbols(&FiniteField::multiply), "u"_a, "v"_a)
      .def("divide", on_symbols(&FiniteField::divide), "u"_a, "v"_a)
      .def(
          "power",
          [](const FiniteField& field, const py::object& base, std::int64_t exponent) {
            return field.power(to_symbol(field, base), exponent);
          },
          "base"_a, "exponent"_a)
      .def("parse", &FiniteField::parse, "text"_a, "The element that a symbol such as a^3 names.")
      .def(
          "format",
          [](const FiniteField& field, const py::object& symbol, const std::string& style) {
            return field.format(to_symbol(field, symbol), to_notation(style));
          },
          "symbol"_a, "style"_a = "power", "In the style int, power or poly.")
      .def("__repr__",
           [](const FiniteField& field) { return py::str("GF({})").format(field.order()); });
}

/// In a frame of its own, the viewer's styles and keys leave the notebook alone.
py::str framed(const Trace& trace) {
  return py::str(R"(<iframe title="keyvote trace" sandbox="allow-scripts" )"
                 R"(style="width: 100%; height: 760px; border: 0" srcdoc="{}"></iframe>)")
      .format(py::module_::import("html").attr("escape")(trace.html()));
}

void define_trace(py::module_& module) {
  py::class_<Trace>(module, "Trace", py::is_final(), "Every step that a decoder took on one word.")
      .def_property_readonly("codeword", &Trace::codeword, "None if the word failed.")
      .def_property_readonly(
          "data",
          [](const Trace& trace) {
            return py::module_::import("json").attr("loads")(trace.json());
          },
          "The JSON of `keyvote trace --symbols int`, as dicts and lists.")
      .def("text", &Trace::text, py::kw_only(), "full"_a = false, "A summary, or every step.")
      .def("html", &Trace::html, "The viewer, as a page that needs no other file.")
      .def("latex", &Trace::latex, "A document for pdflatex.")
      .def("_repr_html_", &framed)
      .def("__repr__", [](const Trace& trace) { return trace.text(); });
}

void define_parameters(py::class_<Code>& code) {
  code.def_property_readonly("n", &Code::length)
      .def_property_readonly("k", &Code::dimension)
      .def_property_readonly("genus", &Code::genus)
      .def_property_readonly("designed_distance", &Code::designed_distance)
      .def_property_readonly("t", &Code::designed_radius)
      .def_property_readonly("order_bound", &Code::order_bound)
      .def_property_readonly("radius", &Code::radius, "Of the default decoder.")
      .def_property_readonly("field", &Code::field, "The field of the symbols.")
      .def_property_readonly("positions", &Code::positions, "The places of D, in order.")
      .def_property_readonly("description", &Code::description)
      .def("generator_matrix", &Code::generator_matrix, py::kw_only(), "echelon"_a = false,
           ReleaseGil())
      .def("parity_check_matrix", &Code::parity_check_matrix, py::kw_only(), "echelon"_a = false,
           ReleaseGil())
      .def("__repr__", [](const Code& self) {
        return py::str("<[{}, {}] code over GF({}), genus {}, radius {}>")
            .format(self.length(), self.dimension(), self.field().order(), self.genus(),
                    self.radius());
      });
}

void define_encoding(py::class_<Code>& code) {
  code.def(
          "encode",
          [](const Code& self, const py::object& message, bool systematic) {
            return self.encode(to_message(self, message), to_form(systematic));
          },
          "message"_a, py::kw_only(), "systematic"_a = false, "The codeword of k symbols.")
      .def(
          "message",
          [](const Code& self, const py::object& codeword, bool systematic) {
            return self.message(to_codeword(self, codeword), to_form(systematic));
          },
          "codeword"_a, py::kw_only(), "systematic"_a = false, "Undoes `encode`.")
      .def("encode_batch", &encode_batch, "messages"_a, py::kw_only(), "systematic"_a = false,
           "An array with the codeword of each row.");
}

Vector decode(const Code& code, const py::object& word, const std::string& name, bool literal) {
  const Received received = to_received(code, word);
  return without_gil([&] {
    Decoder decoder(code, name, to_method(literal));
    auto codeword = decoder.decode(received);
    if (!codeword) {
      throw DecodingError("no codeword is within reach of the decoder, whose radius is " +
                          std::to_string(decoder.radius()));
    }
    return std::move(*codeword);
  });
}

Trace trace(const Code& code, const py::object& word, const std::string& name, bool literal) {
  const Received received = to_received(code, word);
  return without_gil([&] { return Trace(code, received, name, to_method(literal)); });
}

void define_decoding(py::class_<Code>& code) {
  code.def(
          "radius_of",
          [](const Code& self, const std::string& name) { return Decoder(self, name).radius(); },
          "decoder"_a, ReleaseGil(), "InputError if that decoder does not apply.")
      .def("decode", &decode, "word"_a, py::kw_only(), "decoder"_a = "auto", "literal"_a = false,
           "The codeword, or a DecodingError. None or ? in the word is an erasure.")
      .def("decode_batch", &decode_batch, "words"_a, py::kw_only(), "erased"_a = py::none(),
           "decoder"_a = "auto", "literal"_a = false, "threads"_a = 1,
           "An array with the codeword of each row, and one that tells which rows were decoded. "
           "A row that fails comes back as it was.")
      .def("trace", &trace, "word"_a, py::kw_only(), "decoder"_a = "voting", "literal"_a = false,
           "Every step of the decoder. A notebook shows it as the viewer.");
}

void define_storage(py::module_& module, py::class_<Code>& code) {
  code.def("save", &Code::save, "path"_a, ReleaseGil(), "Writes a code file.")
      .def(py::pickle([](const Code& self) { return py::bytes(self.to_bytes()); },
                      [](const py::bytes& bytes) { return Code::from_bytes(std::string(bytes)); }));
  module.def(
      "load",
      [](const std::filesystem::path& path, bool literal) {
        return Code::load(path, to_tables(literal));
      },
      "path"_a, py::kw_only(), "literal_tables"_a = false, ReleaseGil(),
      "The code of a code file, or of a description, which is built on first use and cached.");
  module.def(
      "from_description",
      [](const std::string& text, bool literal) {
        return Code::from_description(text, to_tables(literal));
      },
      "text"_a, py::kw_only(), "literal_tables"_a = false, ReleaseGil());
}

void define_module(py::module_& module) {
  module.attr("__version__") = KEYVOTE_VERSION;
  define_errors(module);
  define_field(module);
  define_trace(module);
  py::class_<Code> code(module, "Code", py::is_final(),
                        "A built code. It is immutable, and threads may share it.");
  define_parameters(code);
  define_encoding(code);
  define_decoding(code);
  define_storage(module, code);
  // Tracebacks and pickles then use the public names.
  for (const char* name : {"Code", "DecodingError", "Error", "Field", "InputError", "Trace"}) {
    module.attr(name).attr("__module__") = "keyvote";
  }
}

}  // namespace
}  // namespace keyvote::python

PYBIND11_MODULE(_core, module) {
  keyvote::python::define_module(module);
}
