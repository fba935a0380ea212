"""A network's objects as files and options, and its nodes back under the user's names."""

import os
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from typing import Any

from ._declarations import Command, as_list, is_path, is_single
from ._errors import InputError
from ._kinds import is_frame, is_graph, is_keyed
from ._labels import Labels, are_shuffled, check_distinct, counting, counts, text_of
from ._matrices import Matrix, matrix_of
from ._node_options import Nodes
from ._places import Places, places_in_graph, places_of
from ._staging import Stage
from ._tables import Column, as_csv, labels_in, with_index_as_columns


class NetworkInput:
    """Replaces the objects in `options` by what could be typed."""

    def __init__(self, stage: Stage, options: dict[str, Any]) -> None:
        self._stage = stage
        self._options = options
        #: Of the flows, if those are a matrix with names.
        self._labels: Labels | None = None
        #: The columns of the flows, if those are a table but no matrix.
        self._pairs: list[Column] | None = None
        self._flows_are_file = False
        self._places: Places | None = None
        #: The names by which the first other object would name the rows of bare flows.
        self._borrowed: list[str] | None = None
        #: By its text, each name that the caller gave.
        self._label_of: dict[str, Hashable] = {}
        #: Of a cohort that is not one folder or stack.
        self.subject_files: list[str] = []

    def add(self, value: Any, argument: str) -> list[str]:
        """Returns the files to read."""
        options = self._options
        names = options.pop("names") if not is_single(options.get("names")) else None
        if argument == "subjects" and isinstance(value, (Mapping, list, tuple)):
            files = self.subject_files = self._add_subjects(value, names)
        else:
            files = [self._add_flows(argument, value, names)]
        if is_graph(value) and "distances" not in options and options.get(
                "distance_variable", "none") != "none":
            options["distances"] = value
        for keyword in ("distances", "lengths", "fibers"):
            self._add_matrix(keyword)
        if is_graph(value) and "coordinates" not in options:
            self._add_places(places_in_graph(value))
        elif "coordinates" in options and not is_path(options["coordinates"]):
            self._add_places(places_of(options["coordinates"]))
        if "groups" in options and not is_path(options["groups"]):
            self._add_groups(options["groups"])
        if any(is_graph(one) for one in self._networks_in(value)):
            options.pop("variable", None)
        return files

    @staticmethod
    def _networks_in(value: Any) -> list[Any]:
        if isinstance(value, Mapping):
            return list(value.values())
        return list(value) if isinstance(value, (list, tuple)) else [value]

    def _remember(self, labels: Any) -> None:
        for label in labels:
            self._label_of.setdefault(text_of(label), label)

    def _lend_names(self, keyword: str, names: Sequence[Any]) -> None:
        """Flows without names go by position, so the others must leave no doubt of the order."""
        if self._labels or self._pairs or self._flows_are_file:
            return
        texts = list(map(text_of, names))
        first = self._borrowed or texts
        if are_shuffled(texts) or texts != first and set(texts) == set(first):
            raise InputError(f"{keyword}: the order of the flows' rows is not evident, since they "
                             "have no names; give those with names=")
        self._borrowed = first

    def _add_table(self, name: str, columns: Sequence[Column]) -> str:
        self._remember(labels_in(columns))
        return self._stage.add(name, as_csv(columns))

    def _add_flows(self, name: str, value: Any, names: Any) -> str:
        matrix = None if is_path(value) else matrix_of(name, value, self._options.get("variable"))
        if names is not None:
            self._name_rows(matrix, Labels(list(names)))
        if is_path(value):
            self._flows_are_file = True
            return os.fsdecode(value)
        if matrix is None:
            self._pairs = with_index_as_columns(value)
            return self._add_table(name, self._pairs)
        if matrix.labels and self._labels is None:
            self._labels = matrix.labels
            self._remember(matrix.labels.values)
        elif matrix.labels and self._labels and matrix.labels.texts != self._labels.texts:
            self._labels.ordered = False
        return self._stage.add(name, matrix.content())

    @staticmethod
    def _name_rows(matrix: Matrix | None, labels: Labels) -> None:
        if matrix is None or matrix.labels and not matrix.labels.default:
            raise InputError("names: a list can only name the rows of an array")
        if len(labels.values) != matrix.size:
            raise InputError(f"names: there are {len(labels.values)} for {matrix.size} nodes")
        labels.check("names")
        matrix.labels = labels

    def _add_subjects(self, subjects: Any, names: Any) -> list[str]:
        if not subjects:
            raise InputError("subjects: there is none")
        keys = subjects if isinstance(subjects, Mapping) else range(1, len(subjects) + 1)
        titles = [text_of(key).replace("/", "_") for key in keys]
        check_distinct("subjects", titles)
        if {"", ".", ".."} & set(titles):
            raise InputError("subjects: each needs a name")
        if isinstance(subjects, Mapping) and any(map(is_path, subjects.values())):
            raise InputError("subjects: files go by their own names; give them as a list")
        return [self._add_flows("subjects/" + title, subject, names)
                for title, subject in zip(titles, self._networks_in(subjects))]

    def _add_matrix(self, keyword: str) -> None:
        value = self._options.get(keyword)
        if value is None or is_path(value):
            return
        from_edges = is_graph(value) and keyword != "fibers"
        attribute = self._options.pop("distance_variable", None) if from_edges else None
        matrix = matrix_of(keyword, value, attribute, are_flows=keyword == "fibers")
        if matrix is None:
            self._options[keyword] = self._add_table(keyword, with_index_as_columns(value))
            return
        if matrix.labels:
            self._lend_names(keyword, matrix.labels.values)
        if self._labels and (matrix.labels is None or matrix.labels.default
                             and set(matrix.labels.texts) != set(self._labels.texts)):
            self._labels.check_order_for(keyword)
            matrix.labels = self._labels if matrix.size == len(self._labels.values) else None
        elif self._labels and matrix.labels and keyword == "fibers" and (
                set(matrix.labels.texts) != set(self._labels.texts)):
            raise InputError("fibers: the nodes must have the same names as those of the flows")
        self._options[keyword] = self._stage.add(keyword, matrix.content())

    def _add_places(self, places: Places | None) -> None:
        if places is None:
            return
        if places.index and self._options.get("key_column") != "order":
            self._lend_names("coordinates", places.index.cells)
        if self._labels and "key_column" not in self._options:
            places.join_to(self._labels)
        elif not places.named:
            places.settle_row_numbers(self._pairs, self._flows_are_file)
        if places.index:
            self._remember(places.index.cells)
            places.index.cells = list(map(text_of, places.index.cells))
        if places.keyed:
            self._options["key_column"] = "1"
        if places.bare and len(places.columns) == 2:
            self._options.setdefault("geometry", "plane")
        self._places = places
        self._options["coordinates"] = self._add_table("coordinates", places.table())

    def _add_groups(self, groups: Any) -> None:
        if is_frame(groups):
            columns = with_index_as_columns(groups)
        elif is_keyed(groups):
            columns = [Column("id", [text_of(key) for key in groups.keys()]),
                       Column("group", [group for _, group in groups.items()])]
        else:
            raise InputError("groups: give a table, or a Series or dict by subject")
        self._options["groups"] = self._stage.add("groups", as_csv(columns))

    def add_node_options(self, command: Command, read: Callable[[], dict[str, Any]]) -> None:
        """Puts the options that name nodes, or have a value for each, in the engine's order."""
        @cache
        def nodes() -> Nodes:
            details = read()
            if "nodes" not in details:
                raise InputError("the file holds a model, not a network")
            places = self._places
            return Nodes(self.names_in(details), details["labels"], self._labels,
                         places is not None and places.index is None and not places.bare)

        options = self._options
        for keyword, listed in (("fixed_costs", "fixed_cost_list"),
                                ("capacities", "capacity_list")):
            for given in (listed, keyword):
                if not is_single(options.get(given)):
                    options[listed] = nodes().amounts(keyword, options.pop(given))
        if not is_single(options.get("modules")):
            options["modules"] = self._stage.add("modules", nodes().modules(options["modules"]))
        for keyword in options:
            if command.options[keyword].counts_nodes:
                value = options[keyword]
                is_name = isinstance(value, tuple) and value in nodes().names
                options[keyword] = [nodes().number_of(keyword, node)
                                    for node in ([value] if is_name else as_list(value))]

    def names_in(self, details: dict[str, Any]) -> list[Hashable]:
        """For each node, what the caller calls it."""
        texts = self._texts_in(details)
        if texts is None:
            return list(range(1, details["nodes"] + 1))
        return [self._label_of.get(text, text) for text in texts]

    def _texts_in(self, details: dict[str, Any]) -> list[str] | None:
        table: list[list[str]] = details["table"]
        given: list[list[str]] = [names for names in (details["ids"], details["labels"]) if names]
        labels, places = self._labels, self._places
        if places and places.index and (places.named or places.keyed and labels
                                        and not (labels.default and given)):
            return table[0]
        # The engine forgets names that only count.
        numbers = [counting(start, details["nodes"]) for start in (0, 1)]
        if labels and not (labels.default and given):
            known = set(labels.texts)
            candidates = given + [names for names in numbers if known.issuperset(names)] + [[]]
            best = max(candidates, key=lambda names: len(known.intersection(names)))
            if known.intersection(best):
                return best
        return next(iter(given + [cells for cells in table if counts(cells)]), None)
