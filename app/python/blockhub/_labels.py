"""The user's names for nodes and rows. The engine knows each as text."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ._errors import InputError
from ._kinds import is_missing


def text_of(label: object) -> str:
    if isinstance(label, tuple):
        return " / ".join(map(text_of, label))
    # A single gap turns a column of whole numbers into floats.
    if isinstance(label, float) and label.is_integer():
        return str(int(label))
    return str(label).strip()


def counting(start: int, count: int) -> list[str]:
    return [str(start + place) for place in range(count)]


def counts(texts: Sequence[str]) -> bool:
    """Whether they run 0, 1, 2 or 1, 2, 3."""
    return list(texts) in (counting(0, len(texts)), counting(1, len(texts)))


def are_shuffled(texts: Sequence[str]) -> bool:
    """Whether they would count, in another order."""
    return not counts(texts) and counts(sorted(texts, key=lambda text: (len(text), text)))


def some_of(labels: Iterable[object]) -> str:
    shown = list(map(repr, labels))
    return ", ".join(shown[:3]) + (f" and {len(shown) - 3} more" if len(shown) > 3 else "")


def check_distinct(argument: str, texts: Iterable[str]) -> None:
    repeated = [text for text, times in Counter(texts).items() if times > 1]
    if repeated:
        raise InputError(f"{argument}: these names occur more than once: {some_of(repeated)}")


def values_by_name(argument: str, keyed: Any, names: Sequence[Hashable]) -> list[Any]:
    """The value of a dict or Series for each name. It may have further keys."""
    check_distinct(argument, map(text_of, keyed.keys()))
    check_distinct(argument, map(text_of, names))
    values = {text_of(key): value for key, value in keyed.items()}
    missing = [name for name in names if text_of(name) not in values]
    if missing:
        raise InputError(f"{argument}: there is no value for {some_of(missing)}")
    return [values[text_of(name)] for name in names]


@dataclass
class Labels:
    """The names of a matrix's nodes."""

    values: list[Hashable]
    #: Whether the user has put them in this order.
    ordered: bool = True
    #: Whether pandas has numbered them, and not the user.
    default: bool = False

    @cached_property
    def texts(self) -> list[str]:
        return list(map(text_of, self.values))

    def check(self, argument: str) -> None:
        if any(map(is_missing, self.values)) or "" in self.texts:
            raise InputError(f"{argument}: a node has no name")
        check_distinct(argument, map(text_of, dict.fromkeys(self.values)))

    def check_order_for(self, argument: str) -> None:
        """Refuses to join by position where the user may have another order in mind."""
        # Of the nodes 2, 0, 1, the first row of an array could describe either 2 or 0.
        if are_shuffled(self.texts) or not (self.ordered or counts(self.texts)):
            raise InputError(f"{argument}: there are no names to join by, and the order of the "
                             "flows' nodes is not evident; give the names, as an index or as keys")


def in_sorted_order(labels: Iterable[Any]) -> Labels:
    """For nodes that come in no order of their own."""
    distinct = list(dict.fromkeys(labels))
    try:
        distinct = sorted(distinct)
    except TypeError:
        distinct.sort(key=text_of)
    return Labels(distinct, ordered=False)
