"""Runs Doxygen on each layer of the headers, and checks that no Python name lacks an entry."""

import subprocess
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

import lowvar

HEADERS = Path(__file__).parents[2] / "cpp/include/lowvar"
DOXYGEN = """
RECURSIVE = YES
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
    for layer in filter(Path.is_dir, HEADERS.iterdir()):
        folder = Path(app.doctreedir) / "doxygen" / layer.name
        folder.mkdir(parents=True, exist_ok=True)
        settings = f'{DOXYGEN}INPUT = "{layer}"\nXML_OUTPUT = "{folder}"\n'
        subprocess.run(["doxygen", "-"], input=settings, text=True, check=True, cwd=folder)
        config.breathe_projects[layer.name] = str(folder)


def require_every_name(app: Sphinx, environment: BuildEnvironment) -> None:
    entries = environment.domains.python_domain.objects
    for module in (lowvar, lowvar.finance, lowvar.chemistry, lowvar.plot):
        for name in module.__all__:
            if f"{module.__name__}.{name}" not in entries:
                logging.getLogger(__name__).warning(f"{name} is missing from docs/reference")


def setup(app: Sphinx) -> None:
    app.connect("config-inited", read_headers)
    app.connect("env-check-consistency", require_every_name)
