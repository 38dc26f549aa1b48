#include "batches.hpp"

#include <pybind11/numpy.h>

#include <utility>

namespace keyvote::python {
namespace {

template <class Value>
using Array = py::array_t<Value, py::array::c_style | py::array::forcecast>;

std::string shape_of(const py::array& array) {
  return py::str(array.attr("shape"));
}

/// The range is checked before the cast, which would wrap round.
Array<Element> to_symbol_rows(const Code& code, const py::object& rows, int width) {
  const py::array array(rows);
  if (array.ndim() != 2 || array.shape(1) != width) {
    throw InputError("expected an array of shape (any, " + std::to_string(width) + "), but found " +
                     shape_of(array));
  }
  if (array.size() != 0) {
    if (std::string_view("biu").find(array.dtype().kind()) == std::string_view::npos) {
      throw py::type_error("expected an array of integers, but found one of " +
                           std::string(py::str(array.dtype())));
    }
    to_symbol(code.field(), py::int_(array.attr("min")()));
    to_symbol(code.field(), py::int_(array.attr("max")()));
  }
  return array;
}

template <class Value>
std::span<const Value> entries(const Array<Value>& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

Array<Element> to_array(const Vector& symbols, py::ssize_t rows, py::ssize_t columns) {
  return Array<Element>({rows, columns}, symbols.data());
}

std::vector<std::uint8_t> to_mask(const py::object& erased, const py::array& words) {
  if (erased.is_none()) {
    return {};
  }
  const Array<bool> mask(erased);
  if (shape_of(mask) != shape_of(words)) {
    throw InputError("expected `erased` to have the shape of the words, " + shape_of(words) +
                     ", but found " + shape_of(mask));
  }
  return {mask.data(), mask.data() + mask.size()};
}

}  // namespace

py::object encode_batch(const Code& code, const py::object& messages, bool systematic) {
  const auto rows = to_symbol_rows(code, messages, code.dimension());
  const auto symbols = entries(rows);
  const py::ssize_t count = rows.shape(0);
  const Vector codewords =
      without_gil([&] { return code.encode_batch(symbols, count, to_form(systematic)); });
  return to_array(codewords, count, code.length());
}

py::tuple decode_batch(const Code& code, const py::object& words, const py::object& erased,
                       const std::string& decoder, bool literal, unsigned threads) {
  const auto rows = to_symbol_rows(code, words, code.length());
  const auto symbols = entries(rows);
  const auto mask = to_mask(erased, rows);
  const DecodedBatch batch = without_gil([&] {
    return Decoder(code, decoder, to_method(literal)).decode_batch(symbols, mask, threads);
  });
  return py::make_tuple(to_array(batch.codewords, rows.shape(0), code.length()),
                        Array<bool>(Array<std::uint8_t>(rows.shape(0), batch.decoded.data())));
}

}  // namespace keyvote::python
