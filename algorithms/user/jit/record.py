"""A user's object as a record that Numba knows. The object is made in Python, and its attributes are copied."""

import dis
import inspect
import typing
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numba import typed, typeof, types
from numba.core.errors import NumbaError
from numba.experimental import structref
from numba.extending import as_numba_type
from numba.np.numpy_support import as_dtype

from algorithms.basics.errors import InputError

PLAIN = types.int64, types.float64, types.boolean


class RecordType(types.StructRef):
    """The type of one class's objects. Numba finds methods by the type's own class, so each gets a subclass."""

    class_key: str

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the type as a call of `record_type`, so that code loaded from the cache gets the same type object."""
        return record_type, (tuple(self.field_dict.items()), self.class_key)


class Record(structref.StructRefProxy):
    pass


@cache
def record_type(fields: tuple[tuple[str, Any], ...], key: str) -> RecordType:
    own = structref.register(type(f"self_{key}", (RecordType,), {"class_key": key}))
    structref.define_boxing(own, Record)
    return own(fields)


class Field(NamedTuple):
    """An attribute of a user's object, which has the Numba type `held`.

    `given` has the types of the arguments that pass it to compiled code: either the value itself, or arrays from which
    the list or dict is filled.
    """

    name: str
    held: Any
    given: tuple[Any, ...]


def refusal(policy: type, cause: str) -> InputError:
    return InputError(f"{policy.__name__} cannot be compiled: {cause}. Change that, or remove @compiled.")


def fields_of(player: object) -> tuple[tuple[Field, ...], list[Any]]:
    """Return the fields for the attributes of the object and its class, and the arguments that `constructor` needs."""
    policy: type = type(player)
    fields, arguments = [], []
    for name in (name for name in dir(player) if not name.startswith("__")):  # each play pays for every look-up
        value = inspect.getattr_static(player, name)
        if inspect.isroutine(value) or isinstance(value, property):
            continue
        try:
            held, parts = _typed(value, _hints(policy).get(name))
            fields.append(Field(name, held, tuple(map(typeof, parts))))
        except (ValueError, TypeError, OverflowError, NumbaError):
            advice = "Use numbers, arrays, or lists and dicts of numbers"
            raise refusal(policy, f"{_where(policy, name)}self.{name} holds {type(value).__name__}. {advice}") from None
        arguments += parts
    return tuple(fields), arguments


_hints = cache(typing.get_type_hints)


def _typed(value: Any, hint: Any) -> tuple[Any, list[Any]]:
    """Return the Numba type of an attribute's value, and the arguments that pass the value to compiled code.

    Unless a type hint says otherwise, an empty list holds floats, and an empty dict maps vertices to floats.
    """
    if value is None or isinstance(value, set):
        raise TypeError
    if not isinstance(value, list | dict):
        value = float(value) if hint is float else value
        return typeof(value), [value]
    columns = [value] if isinstance(value, list) else [list(value), list(value.values())]
    usual = (types.int64, types.float64)[-len(columns) :]
    kinds = [as_numba_type(kind) for kind in typing.get_args(hint)] or list(map(_common_type, columns, usual))
    held = types.ListType(*kinds) if isinstance(value, list) else types.DictType(*kinds)
    if all(kind in PLAIN for kind in kinds):  # Python's own calls on a typed list take seconds to compile
        return held, [np.array(column, as_dtype(kind)) for column, kind in zip(columns, kinds, strict=True)]
    if isinstance(value, list):
        items = typed.List.empty_list(*kinds)
        for item in value:
            items.append(item)
        return held, [items]
    entries = typed.Dict.empty(*kinds)
    entries.update(value)
    return held, [entries]


def _common_type(items: list[Any], if_empty: Any) -> Any:
    """Return the Numba type that can hold all the items, or `if_empty`.

    A mix of integers and floats counts as floats.
    """
    kinds = set(map(typeof, {type(item): item for item in items}.values()))
    if len(kinds) > 1 and not kinds <= set(PLAIN):
        raise TypeError
    return types.float64 if types.float64 in kinds else types.int64 if len(kinds) > 1 else next(iter(kinds), if_empty)


def _where(policy: type, attribute: str) -> str:
    code = getattr(policy.__init__, "__code__", None)  # type: ignore[misc]
    for step in dis.get_instructions(code) if code else ():
        if step.opname == "STORE_ATTR" and step.argval == attribute and code and step.positions:
            return f"{Path(code.co_filename).name}, line {step.positions.lineno}: "
    return ""


def constructor(kind: RecordType, fields: tuple[Field, ...]) -> Callable[..., Any]:
    """Return a function that makes the record. Numba sets a field only by its name, so the source is generated."""
    names: dict[str, Any] = {"__name__": __name__, "new": structref.new, "kind": kind, "typed": typed}
    parameters, lines = [], ["record = new(kind)"]
    for number, (name, field) in enumerate(zip(kind.field_dict, fields, strict=True)):
        if not name.isidentifier():
            raise InputError(f"a compiled class cannot have an attribute named {name!r}.")
        parameters += (own := [f"given{number}_{part}" for part in range(len(field.given))])
        if field.given == (field.held,):
            lines.append(f"record.{name} = {own[0]}")
        elif isinstance(field.held, types.ListType):
            names[f"item{number}"] = field.held.item_type
            lines.append(f"record.{name} = typed.List.empty_list(item{number})")
            lines.append(f"for item in {own[0]}: record.{name}.append(item)")
        else:
            names |= {f"key{number}": field.held.key_type, f"item{number}": field.held.value_type}
            lines.append(f"record.{name} = typed.Dict.empty(key{number}, item{number})")
            lines.append(f"for key, item in zip({', '.join(own)}): record.{name}[key] = item")
    title = f"make_{kind.class_key}"
    exec(f"def {title}({', '.join(parameters)}):\n " + "\n ".join([*lines, "return record"]), names)
    return names[title]
