"""Descriptions from keyword arguments."""

import json
from collections.abc import Iterable, Mapping
from typing import SupportsIndex

from ._core import Code, InputError, from_description


def build(description: str | None = None, /, *, literal_tables: bool = False,
          **keys: object) -> Code:
    """The code of a description, given as its text or as its keys.

    The keys are field, modulus, curve, G, D (a list of places), P_inf, F0, F, kind, subfield and
    places (a dict). One whose value is None keeps its default. `literal_tables` adds what the
    literal algorithms need, which long codes otherwise lack.

    The geometry runs in a process of its own, and the result is cached on disk.
    """
    if description is None:
        description = "".join(f"{key} = {_toml(value)}\n"
                              for key, value in keys.items() if value is not None)
    elif keys:
        raise InputError("expected the text of a description or its keys, but got both")
    return from_description(description, literal_tables=literal_tables)


def _toml(value: object) -> str:
    if isinstance(value, str):
        # The escapes of JSON are those of TOML.
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, Mapping):
        pairs = (f"{_toml(str(name))} = {_toml(item)}" for name, item in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, Iterable):
        return "[" + ", ".join(_toml(item) for item in value) + "]"
    if isinstance(value, SupportsIndex):
        return str(value.__index__())
    raise InputError("expected a string, an integer, a list or a dict in a description, "
                     f"but got {type(value).__name__}")
