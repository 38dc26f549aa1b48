"""Sage's field elements as keyvote's symbols, and back."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from sage.all import ZZ, vector


class Symbols:
    """The elements of a finite field as integers, whose digits are those of its own modulus."""

    def __init__(self, field: Any) -> None:
        self.field = field
        self._prime = int(field.characteristic())
        self._integer = cache(self._to_integer)
        self._element = cache(self._to_element)

    def _to_integer(self, element: Any) -> int:
        digits = [element] if self.field.degree() == 1 else element.polynomial().list()
        return sum(int(digit) * self._prime**power for power, digit in enumerate(digits))

    def _to_element(self, symbol: int) -> Any:
        digits = enumerate(ZZ(symbol).digits(self._prime))
        return self.field.sum(digit * self.field.gen()**power for power, digit in digits)

    def integers(self, elements: Iterable[Any]) -> list[int]:
        return [self._integer(self.field(element)) for element in elements]

    def vector(self, symbols: Iterable[int]) -> Any:
        return vector(self.field, [self._element(symbol) for symbol in symbols])

    def expression(self, element: Any) -> str:
        """As a polynomial in `a`, whatever Sage calls the generator."""
        if self.field.degree() == 1:
            return str(element)
        return f"({element.polynomial().change_variable_name('a')})"

    def modulus(self) -> str | None:
        if self.field.degree() == 1:
            return None
        return str(self.field.modulus().change_variable_name("a"))
