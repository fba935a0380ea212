"""The table of nodes, from whatever was given as `coordinates`."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from ._errors import InputError
from ._kinds import is_default_index, is_frame, is_keyed
from ._labels import Labels, counts, text_of
from ._matrices import real_array
from ._tables import Column, columns_of, has_own_index

_AXES = {"x", "y", "z", "lat", "latitude", "lon", "long", "lng", "longitude"}


@dataclass
class Places:
    columns: list[Column]
    #: The index or the keys. None for an array.
    index: Column | None = None
    #: Whether the user made the index, and not pandas.
    named: bool = False
    #: Whether the columns were only numbers, with no heading to say what they measure.
    bare: bool = False
    #: Whether the index is what the flows call the nodes.
    keyed: bool = False

    def table(self) -> list[Column]:
        return [self.index, *self.columns] if self.index else self.columns

    def _possible_keys(self) -> list[Column]:
        return [column for column in self.columns if column.heading.lower() not in _AXES]

    def _hits(self, column: Column | None, labels: Labels) -> int:
        return len(set(labels.texts) & set(map(text_of, column.cells))) if column else 0

    def join_to(self, labels: Labels) -> None:
        """Settles whether a matrix's names are in the index, in a column, or nowhere."""
        in_index = self._hits(self.index, labels)
        in_column = max((self._hits(column, labels) for column in self._possible_keys()),
                        default=0)
        if self.named:
            self.keyed = in_index > 0 and in_index >= in_column
        elif 2 * in_column >= len(labels.values):
            self.index = None
        elif in_index == len(labels.values):
            self.keyed = True
        elif not counts(labels.texts) and any(key.holds(str) for key in self._possible_keys()):
            self.index = None
        else:
            self._join_by_position(labels)

    def _join_by_position(self, labels: Labels) -> None:
        labels.check_order_for("coordinates")
        rows = len(self.columns[0].cells)
        if rows != len(labels.values):
            raise InputError(f"coordinates: there are {rows} positions for the "
                             f"{len(labels.values)} nodes of the flows")
        if self.index and self.index.cells != sorted(self.index.cells):
            raise InputError("coordinates: the rows have been reordered, and have no names to "
                             "join by; give the names as the index")
        self.index, self.keyed = Column("id", labels.values), True

    def settle_row_numbers(self, pairs: list[Column] | None, flows_are_file: bool) -> None:
        """For flows whose names are not known here, and places that have no names as index."""
        rows = list(range(len(self.columns[0].cells)))
        in_order = self.index is None or self.index.cells == rows
        has_ids = any(key.holds(int) and len(set(key.cells)) == len(rows)
                      for key in self._possible_keys())
        if has_ids or in_order and flows_are_file:
            self.index = None
        elif in_order and pairs and self.columns[0].heading:
            start = _first_number(pairs, len(rows))
            self.index = Column("id", [row + start for row in rows])


def _first_number(pairs: list[Column], count: int) -> int:
    """Whether the ends of the pairs count the rows of `count` places from 0 or from 1."""
    numbers = [set(column.cells) for column in pairs if column.holds(int)]
    fitting = [cells for cells in numbers if cells and 0 <= min(cells) and max(cells) <= count]
    if len(fitting) < 2:
        return 0
    ends = set.union(*max(combinations(fitting, 2), key=lambda two: len(two[0] & two[1])))
    if not ends & {0, count}:
        raise InputError("coordinates: the flows may count these rows from 0 or from 1; give the "
                         "positions with their ids, as a dict or as a table with a named index")
    return int(0 not in ends)


def _of_array(value: Any) -> Places:
    array = real_array("coordinates", value)
    if array.ndim == 2 and array.shape[1] not in (2, 3):
        array = array.T
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise InputError("coordinates: the shape must be (n, 2) or (n, 3), and is "
                         f"{array.T.shape if array.ndim == 2 else array.shape}")
    return Places([Column(axis, cells.tolist()) for axis, cells in zip("xyz", array.T)], bare=True)


def places_of(value: Any) -> Places:
    if is_keyed(value):
        places = _of_array([position for _, position in value.items()])
        if len(places.columns[0].cells) != len(value):
            raise InputError("coordinates: each position must have two or three numbers")
        places.index, places.named = Column("id", list(value.keys())), True
    elif is_frame(value):
        bare = is_default_index(value.columns) and value.shape[1] in (2, 3) and all(
            kind.kind in "iuf" for kind in value.dtypes)
        places = _of_array(value) if bare else Places(columns_of(value))
        if not places.columns:
            raise InputError("coordinates: the table has no columns")
        heading = text_of(value.index.name or "id") if places.columns[0].heading else ""
        places.index, places.named = Column(heading, list(value.index)), has_own_index(value)
    else:
        places = _of_array(value)
    return places


def places_in_graph(graph: Any) -> Places | None:
    """From the nodes' `pos`, or their x, y and z, or their latitude and longitude."""
    nodes: Mapping[Any, Mapping[Any, Any]] = graph.nodes
    names = list(dict.fromkeys(name for attributes in nodes.values() for name in attributes))
    if "pos" in names:
        return places_of({node: attributes["pos"] for node, attributes in nodes.items()
                          if "pos" in attributes})
    if sum(str(name).lower() in _AXES for name in names) < 2:
        return None
    return Places([Column(str(name), [attributes.get(name) for attributes in nodes.values()])
                   for name in names], Column("id", list(nodes)), named=True)
