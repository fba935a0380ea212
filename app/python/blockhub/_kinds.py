"""Recognises the objects of other libraries, none of which the package needs for itself."""

import sys
from collections.abc import Mapping
from typing import Any


def is_a(value: object, library: str, name: str) -> bool:
    """Without importing the library: its objects cannot exist before it has been imported."""
    return library in sys.modules and isinstance(value, getattr(sys.modules[library], name))


def is_frame(value: object) -> bool:
    return is_a(value, "pandas", "DataFrame")


def is_series(value: object) -> bool:
    return is_a(value, "pandas", "Series")


def is_graph(value: object) -> bool:
    return is_a(value, "networkx", "Graph")


def is_sparse(value: object) -> bool:
    return "scipy.sparse" in sys.modules and bool(sys.modules["scipy.sparse"].issparse(value))


def is_keyed(value: object) -> bool:
    return isinstance(value, Mapping) or is_series(value)


def is_missing(value: Any) -> bool:
    """None, NaN or the marks of pandas and NumPy."""
    return (value is None or value is getattr(sys.modules.get("pandas"), "NA", None)
            or value is getattr(sys.modules.get("numpy.ma"), "masked", None)
            or bool(value != value))


def is_default_index(index: Any) -> bool:
    """Whether pandas has numbered the rows or columns, and not the user."""
    return is_a(index, "pandas", "RangeIndex") and (
        index.start, index.step, index.name) == (0, 1, None)
