#pragma once

#include <pybind11/pybind11.h>

#include "keyvote/keyvote.hpp"

// From Python's values to the library's. A value of the wrong type is a TypeError.
namespace keyvote::python {

namespace py = pybind11;

/// From an integer of any kind, or the text of an expression.
Element to_symbol(const FiniteField& field, const py::handle& value);
/// From a line of text, or from symbols among which None is an erasure.
Received to_received(const Code& code, const py::object& word);
Vector to_codeword(const Code& code, const py::object& word);
Vector to_message(const Code& code, const py::object& message);
Notation to_notation(const std::string& style);

inline Method to_method(bool literal) {
  return literal ? Method::literal : Method::fast;
}

inline Code::Form to_form(bool systematic) {
  return systematic ? Code::Form::systematic : Code::Form::basis;
}

inline Code::Tables to_tables(bool literal) {
  return literal ? Code::Tables::literal : Code::Tables::usual;
}

/// `work` must touch no Python object.
template <class Work>
auto without_gil(const Work& work) {
  const py::gil_scoped_release released;
  return work();
}

}  // namespace keyvote::python
