"""Dataclass fields that are given as one type and read as another."""

from collections.abc import Callable
from dataclasses import field
from typing import TYPE_CHECKING, Generic, TypeVar, cast

__all__ = ["Attribute", "dataclass", "default"]

Given = TypeVar("Given")
Read = TypeVar("Read")
Instance = TypeVar("Instance")


class Attribute(Generic[Given, Read]):
    """The field ``times: Attribute[ArrayLike, Array]`` takes a list, and is read as an array.

    This is a descriptor to a type checker, and just `Given` at run time. The class does the
    converting, and needs the `dataclass` of this module.
    """

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: object) -> Read: ...
        def __set__(self, instance: object, value: Given) -> None: ...

    else:

        def __class_getitem__(cls, types: tuple[object, object]) -> object:
            return types[0]


def default(value: Given) -> Attribute[Given, Read]:
    """`value` itself, as the default of an `Attribute`."""
    return cast("Attribute[Given, Read]", value)


if TYPE_CHECKING:
    from typing_extensions import dataclass_transform

    # Under the standard decorator, mypy ignores a descriptor in a field that has no default.
    @dataclass_transform(field_specifiers=(field,))
    def dataclass(
        *, frozen: bool, eq: bool, repr: bool = True, kw_only: bool = False
    ) -> Callable[[type[Instance]], type[Instance]]: ...

else:
    from dataclasses import dataclass
