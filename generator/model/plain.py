"""Dataclasses to and from JSON-ready data, led by their annotations. Expressions travel as text."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, cast, get_args, get_origin, get_type_hints

from workings.generator.algebra.expression import Expr
from workings.generator.algebra.lookups import stored_text
from workings.generator.algebra.parser import parse_stored

T = TypeVar("T")


def to_plain(value: Any) -> Any:
    """Fields that hold their default are left out."""
    return _writer(cast(Any, type(value)))(value)


@cache
def _writer(kind: type) -> Callable[[Any], Any]:
    if issubclass(kind, Expr):
        return stored_text
    if is_dataclass(kind):
        defaults = [(field.name, field.default) for field in fields(kind)]
        return lambda value: {
            name: to_plain(own)
            for name, default in defaults
            if (own := getattr(value, name)) is not default and (default is MISSING or own != default)
        }
    if issubclass(kind, Mapping):
        return lambda value: {key: to_plain(item) for key, item in value.items()}
    if issubclass(kind, tuple | list):
        return lambda value: list(map(to_plain, value))
    return lambda value: value


def from_plain(kind: type[T], data: Any) -> T:
    """Raises ValueError where `data` has another shape."""
    try:
        return cast(T, _reader(cast(Any, kind))(data))
    except (TypeError, KeyError, AttributeError) as error:
        raise ValueError(f"not a {kind.__name__}: {error}") from None


@cache
def _reader(kind: Any) -> Callable[[Any], Any]:
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        (present,) = (_reader(member) for member in arguments if member is not NoneType)
        return lambda data: None if data is None else present(data)
    if origin is tuple:
        item = _reader(arguments[0])
        return lambda data: tuple(map(item, data))
    if origin in (dict, Mapping):
        entry = _reader(arguments[1])
        return lambda data: {key: entry(value) for key, value in data.items()}
    if origin is Literal:
        return {choice: choice for choice in arguments}.__getitem__
    return _class_reader(kind)


def _class_reader(kind: Any) -> Callable[[Any], Any]:
    if issubclass(kind, Expr):
        return parse_stored
    if issubclass(kind, tuple):
        return lambda data: kind(*data)
    if is_dataclass(kind):
        readers = {name: _reader(hint) for name, hint in get_type_hints(kind).items()}
        build: Any = kind
        return lambda data: build(**{name: readers[name](value) for name, value in data.items()})
    return lambda data: _checked(data, (int, float) if kind is float else kind)


def _checked(data: Any, kind: Any) -> Any:
    if not isinstance(data, kind):
        raise TypeError(f"unexpected {data!r:.40}")
    return data
