"""Runs Doxygen on each layer of the headers, and checks that no Python name lacks an entry."""

import subprocess
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

import lowvar

HEADERS = Path(__file__).parents[2] / "cpp/include/lowvar"
# The folders that each page of the reference shows.
PAGES = {
    "core": ["base", "core"],
    "integration": ["engine", "methods", "integration"],
    "sampling": ["sampling"],
    "domains": ["domains"],
    "formulas": ["formulas"],
    "estimators": ["estimators"],
    "likelihood": ["likelihood"],
    "finance": ["finance"],
}
DOXYGEN = """
RECURSIVE = YES
FILE_PATTERNS = *.hpp
EXTRACT_ALL = YES
EXCLUDE_SYMBOLS = detail
SEARCH_INCLUDES = NO
AUTOLINK_SUPPORT = NO
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
XML_PROGRAMLISTING = NO
QUIET = YES
WARN_AS_ERROR = YES
"""


def read_headers(app: Sphinx, config: Config) -> None:
    for page, layers in PAGES.items():
        folder = Path(app.doctreedir) / "doxygen" / page
        folder.mkdir(parents=True, exist_ok=True)
        inputs = " ".join(f'"{HEADERS / layer}"' for layer in layers)
        settings = f'{DOXYGEN}INPUT = {inputs}\nXML_OUTPUT = "{folder}"\n'
        subprocess.run(["doxygen", "-"], input=settings, text=True, check=True, cwd=folder)
        config.breathe_projects[page] = str(folder)


def require_every_name(app: Sphinx, environment: BuildEnvironment) -> None:
    entries = environment.domains.python_domain.objects
    for module in (lowvar, lowvar.finance, lowvar.chemistry, lowvar.plot):
        for name in module.__all__:
            if f"{module.__name__}.{name}" not in entries:
                logging.getLogger(__name__).warning(f"{name} is missing from docs/reference")


def setup(app: Sphinx) -> None:
    app.connect("config-inited", read_headers)
    app.connect("env-check-consistency", require_every_name)
