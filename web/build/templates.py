"""Writes the HTML templates as Python modules into a folder, so that the page need not parse them.

It runs as a process of its own, with the page's pinned jinja2 first on the path.
"""

import sys

from mtbflint.model.languages import ENGLISH
from mtbflint.render.markup import environment

environment(True, ENGLISH).compile_templates(
    sys.argv[1], filter_func=lambda name: not name.endswith(".md.j2"), zip=None, ignore_errors=False
)
