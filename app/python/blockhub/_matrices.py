"""Square matrices from arrays, pandas objects and graphs, written as .npz without rounding."""

import io
import numbers
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ._errors import InputError
from ._kinds import is_default_index, is_frame, is_graph, is_missing, is_series, is_sparse
from ._labels import Labels, check_distinct, in_sorted_order, some_of, text_of


@dataclass
class Matrix:
    #: The members of the .npz file that hold the numbers.
    arrays: dict[str, Any]
    size: int
    labels: Labels | None = None
    #: Flow that happens to fill one triangle goes one way.
    directed: bool = False

    def content(self) -> bytes:
        import numpy
        members: dict[str, Any] = {**self.arrays, "directed": self.directed}
        if self.labels:
            members["ids"] = self.labels.texts
        content = io.BytesIO()
        numpy.savez(content, **members)
        return content.getvalue()


def real_array(argument: str, value: Any) -> Any:
    """As doubles, with NaN for what is masked or missing."""
    import numpy
    try:
        if is_frame(value) or is_series(value):
            value = value.to_numpy()
        array = numpy.ma.asarray(value)
        if array.dtype.kind == "O":
            array = numpy.ma.asarray([numpy.nan if is_missing(cell) else float(cell)
                                      for cell in array.filled(numpy.nan).flat]
                                     ).reshape(array.shape)
    except (TypeError, ValueError):
        array = None
    if array is None or array.ndim == 0:
        raise InputError(f"{argument}: this {type(value).__name__} is no array of numbers")
    if array.dtype.kind not in "biuf":
        raise InputError(f"{argument}: the values must be real numbers, and not {array.dtype}")
    return numpy.asarray(array.astype(float).filled(numpy.nan))


def _check_square(argument: str, shape: tuple[int, ...]) -> None:
    is_stack = len(shape) == 3 and shape[1] in (shape[0], shape[2])
    if not (is_stack or len(shape) == 2 and shape[0] == shape[1]):
        raise InputError(f"{argument}: the matrix must be square, and has the shape {shape}")
    if shape[1] < 2:
        raise InputError(f"{argument}: a network needs at least two nodes")


def _of_array(argument: str, value: Any, labels: Labels | None = None) -> Matrix:
    import numpy
    array = real_array(argument, value)
    _check_square(argument, array.shape)
    # The memory order would decide which axis of a cube holds the subjects.
    return Matrix({"matrix": numpy.ascontiguousarray(array)}, array.shape[1], labels)


def _of_entries(argument: str, size: int, rows: Any, columns: Any, values: Any) -> Matrix:
    _check_square(argument, (size, size))
    if len(rows) == 0:
        rows, columns, values = [0], [0], [0]
    return Matrix({"format": "coo", "shape": (size, size), "row": rows, "col": columns,
                   "data": real_array(argument, values)}, size)


def _of_pairs(argument: str, labels: Labels, pairs: Iterable[tuple[Any, Any, Any]],
              directed: bool, are_flows: bool) -> Matrix:
    """Flows between the same two nodes add up. Of distances, the shortest counts."""
    place = {label: index for index, label in enumerate(labels.values)}
    entries = [(place[start], place[end], value) for start, end, value in pairs]
    if not directed:
        entries += [(column, row, value) for row, column, value in entries if row != column]
    if not are_flows:
        known = sorted((entry for entry in entries if not is_missing(entry[2])), reverse=True)
        entries = list({entry[:2]: entry for entry in known}.values())
    rows, columns, values = zip(*entries) if entries else ((), (), ())
    matrix = _of_entries(argument, len(place), rows, columns, values)
    # A pair's distance also serves for the way back, unless that has one of its own.
    matrix.labels, matrix.directed = labels, are_flows
    return matrix


def _edge_attribute(argument: str, graph: Any, wanted: str | None, keyword: str) -> str | None:
    """None if each edge counts as 1."""
    present = {name for *_, attributes in graph.edges(data=True)
               for name, value in attributes.items() if isinstance(value, numbers.Number)}
    if wanted in present or wanted is None and "weight" in present:
        return wanted or "weight"
    if wanted == "rows" or wanted is None and not present:
        return None
    raise InputError(f"{argument}: no edge has a number as {wanted or 'weight'!r}; choose with "
                     f"{keyword}= among {some_of([*sorted(map(str, present)), 'rows'])}, "
                     "where 'rows' counts each edge as 1")


def of_graph(argument: str, graph: Any, wanted: str | None, are_flows: bool) -> Matrix:
    keyword = "variable" if are_flows else "distance_variable"
    attribute = _edge_attribute(argument, graph, wanted, keyword)
    # As in NetworkX, an edge without its weight has the weight 1.
    absent = 1 if attribute in (None, "weight") else float("nan")
    pairs = ((start, end, attributes.get(attribute, absent))
             for start, end, attributes in graph.edges(data=True))
    matrix = _of_pairs(argument, Labels(list(graph)), pairs, graph.is_directed(), are_flows)
    matrix.directed = graph.is_directed()
    return matrix


def _destination_is_first(first: object, second: object) -> bool:
    """By the names of two axes."""
    def says(name: object, words: str) -> bool:
        return any(re.fullmatch(words, word) for word in re.split("[^a-z]+", str(name).lower()))

    return says(first, "to|d|dst|dest.*|target|end|arr.*") and says(
        second, "from|o|src|orig.*|source|start|dep.*")


def _of_series(argument: str, series: Any, are_flows: bool) -> Matrix:
    if series.index.nlevels != 2:
        raise InputError(f"{argument}: a Series needs an index of origins and destinations")
    if _destination_is_first(*series.index.names):
        series = series.swaplevel()
    Labels([end for pair in series.index for end in pair]).check(argument)
    pairs = [(start, end, value)
             for (start, end), value in zip(series.index, real_array(argument, series))]
    labels = in_sorted_order(end for pair in series.index for end in pair)
    return _of_pairs(argument, labels, pairs, True, are_flows)


def _of_frame(argument: str, frame: Any) -> Matrix | None:
    import numpy
    # Pivoting a list of values leaves their heading above the destinations.
    while frame.columns.nlevels > frame.index.nlevels:
        if frame.columns.get_level_values(0).nunique() > 1:
            raise InputError(f"{argument}: the table holds several matrices; select one")
        frame = frame.droplevel(0, axis=1)
    if _destination_is_first(frame.index.name, frame.columns.name):
        frame = frame.T
    pivoted = all(name is not None for name in [*frame.index.names, *frame.columns.names])
    if not pivoted and len(frame) > 2 * len(frame.columns):
        return None
    rows, columns = list(map(text_of, frame.index)), list(map(text_of, frame.columns))
    if rows and rows[-1:] == columns[-1:] and rows[-1].lower() in ("all", "total"):
        raise InputError(f"{argument}: drop the totals, which are named {rows[-1]!r}")
    if rows == columns:
        labels = Labels(list(frame.index), default=is_default_index(frame.index))
        return _of_array(argument, frame, labels)
    shared = set(rows) & set(columns)
    if not pivoted and shared != {*rows, *columns} and (
            is_default_index(frame.index) or 2 * len(shared) <= len({*rows, *columns})):
        return None
    check_distinct(argument, rows)
    check_distinct(argument, columns)
    label_of = {**dict(zip(columns, frame.columns)), **dict(zip(rows, frame.index))}
    labels = in_sorted_order(label_of.values())
    place = {text: index for index, text in enumerate(labels.texts)}
    array = numpy.zeros((len(place), len(place)))
    cells = numpy.ix_([place[row] for row in rows], [place[column] for column in columns])
    array[cells] = real_array(argument, frame)
    matrix = _of_array(argument, array, labels)
    matrix.directed = argument not in ("distances", "lengths") and len(shared) < len(place)
    return matrix


def matrix_of(argument: str, value: Any, attribute: str | None = None,
              are_flows: bool = True) -> Matrix | None:
    """None for a table that is no matrix, whose layout is the engine's to find."""
    matrix: Matrix | None
    if is_graph(value):
        matrix = of_graph(argument, value, attribute, are_flows)
    elif is_series(value):
        matrix = _of_series(argument, value, are_flows)
    elif is_frame(value):
        matrix = _of_frame(argument, value)
    elif is_sparse(value):
        _check_square(argument, value.shape)
        entries = value.tocoo()
        matrix = _of_entries(argument, value.shape[0], entries.row, entries.col, entries.data)
    else:
        matrix = _of_array(argument, value)
    if matrix and matrix.labels:
        matrix.labels.check(argument)
    return matrix
