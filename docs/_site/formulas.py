"""Draws formulas as SVG when the site is built, so that they need no script, font or network."""

from html import escape

import ziamath
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator


def write(translator: HTML5Translator, node: nodes.Element) -> None:
    inline = not isinstance(node, nodes.math_block)
    drawn = ziamath.Latex(node.astext(), size=18, inline=inline, color="currentColor")
    style = (
        f"position: relative; bottom: {drawn.getyofst():.1f}px"
        if inline
        else "display: block; margin: 1em 0; overflow-x: auto; text-align: center"
    )
    translator.body.append(
        f'<span class="math" role="img" aria-label="{escape(node.astext())}" style="{style}">'
        f"{drawn.svg()}</span>"
    )
    raise nodes.SkipNode


def setup(app: Sphinx) -> None:
    ziamath.config.svg2 = False  # its symbols would share their ids within a page
    app.add_html_math_renderer("svg", (write, None), (write, None))
