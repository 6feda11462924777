"""A cache for work on trees, which cost more to hash than most such work does."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])
_MOST_KEPT = 4096


def cached_by_identity(function: F, most: int = _MOST_KEPT) -> F:
    """The first argument counts by its identity, and the others by their value."""
    kept: dict[object, tuple[object, Any]] = {}

    @wraps(function)
    def cached(subject: object, *rest: object) -> Any:
        entry = kept.get(key := (id(subject), rest))
        if entry is None:
            if len(kept) >= most:
                kept.clear()
            # The entry keeps its subject alive, so that no other can take the same id.
            entry = kept[key] = subject, function(subject, *rest)
        return entry[1]

    return cast(F, cached)
