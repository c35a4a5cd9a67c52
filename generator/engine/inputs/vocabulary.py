"""The words that people use in tables. They are data, in vocabulary.json beside this file."""

import json
import re
from functools import cache
from typing import Any

from ..alphabet import fold


@cache
def vocabulary() -> dict[str, Any]:
    # The loader reads from a folder and from the browser's zip alike.
    loader: Any = __spec__.loader
    data: dict[str, Any] = json.loads(loader.get_data(re.sub(r"\.pyc?$", ".json", __file__)))
    return data


@cache
def words(name: str) -> frozenset[str]:
    return frozenset(map(fold, vocabulary()["words"][name]))


def is_nothing(text: str) -> bool:
    """Blank, a dash, "n/a" and their like."""
    return not any(map(str.isalnum, text)) or (len(text) < 20 and fold(text) in words("nothing"))


def is_one_of(text: str, name: str) -> bool:
    """Whether the text is one of the named words, or nothing."""
    return is_nothing(text) or fold(text) in words(name)
