"""Run the tutorials, and write what they print and draw into them. Needs the `peers` extra."""

import io
import re
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path

from matplotlib import pyplot

FOLDER = Path(__file__).parents[1] / "docs/tutorials"
# A block of code; then, if it has them, its output and its picture.
STEP = re.compile(
    r"(```python\n(?P<code>.*?)```\n)(?P<output>\n```text\n.*?```\n)?"
    r"(?P<link>\n!\[[^\n]*\]\((?P<picture>[^\n]*)\)\n)?",
    re.DOTALL,
)


def rewritten(step: re.Match[str], namespace: dict[str, object]) -> str:
    with redirect_stdout(io.StringIO()) as printed:
        exec(step["code"], namespace)
    if step["picture"]:
        pyplot.savefig(FOLDER / step["picture"], dpi=90)
    pyplot.close("all")
    output = f"\n```text\n{printed.getvalue()}```\n" if printed.getvalue() else ""
    return step[1] + output + (step["link"] or "")


if __name__ == "__main__":
    pyplot.rcParams["figure.figsize"] = 6.4, 3.8
    for page in sorted(FOLDER.glob("*.md")):
        text = page.read_text(encoding="utf-8")
        page.write_text(STEP.sub(partial(rewritten, namespace={}), text), encoding="utf-8")
