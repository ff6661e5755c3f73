"""The manual as a site: sphinx-build -W docs build/site, with lowvar and Doxygen installed."""

import sys
from pathlib import Path

import lowvar

sys.path.insert(0, str(Path(__file__).parent / "_site"))

project = "lowvar"
release = lowvar.__version__
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "breathe",
    "formulas",
    "references",
]
exclude_patterns = ["_site"]

myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
default_role = "code"
autodoc_typehints = "none"  # the docstrings name the types in a user's words
autodoc_member_order = "bysource"
autodoc_default_options = {"members": True}
napoleon_google_docstring = False
napoleon_use_ivar = True
napoleon_use_rtype = False
breathe_show_include = False
suppress_warnings = ["duplicate_declaration.cpp"]  # each layer opens the namespace again
cpp_maximum_signature_line_length = 100
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"lowvar {release}"
html_math_renderer = "svg"
html_show_copyright = False
html_copy_source = False
