"""Write docs/reference.md from the docstrings."""

import inspect
from collections.abc import Iterator
from pathlib import Path

import lowvar

TARGET = Path(__file__).parents[1] / "docs/reference.md"


def public_objects() -> Iterator[tuple[str, object]]:
    for module in (lowvar, lowvar.finance, lowvar.chemistry, lowvar.plot):
        for name in module.__all__:
            thing = getattr(module, name)
            if inspect.ismodule(thing):
                continue
            yield f"{module.__name__}.{name}", thing
            for member, value in vars(thing).items() if isinstance(thing, type) else ():
                method = inspect.isfunction(value) or isinstance(value, property | classmethod)
                if method and not member.startswith("_"):
                    yield f"{module.__name__}.{name}.{member}", getattr(thing, member)


def call_of(thing: object) -> str:
    """The parameters without their annotations; nothing for results and exceptions."""
    if isinstance(thing, property) or "Attributes\n" in thing.__doc__:
        return ""
    if isinstance(thing, type) and issubclass(thing, BaseException):
        return ""
    parameters = inspect.signature(thing).parameters.values()
    bare = [p.replace(annotation=p.empty) for p in parameters if p.name != "self"]
    return str(inspect.Signature(bare))


def reference() -> str:
    parts = ["# Python reference\n\nWritten from the docstrings by `scripts/write_reference.py`.\n"]
    for name, thing in public_objects():
        summary, _, rest = inspect.cleandoc(thing.__doc__).partition("\n\n")
        call = call_of(thing)
        parts.append(
            f"## {name}\n\n"
            + (f"`{name.rpartition('.')[2]}{call}`\n\n" if call else "")
            + summary
            + "\n"
        )
        if rest:
            parts.append(f"```text\n{rest}\n```\n")
    return "\n".join(parts)


if __name__ == "__main__":
    TARGET.write_text(reference())
