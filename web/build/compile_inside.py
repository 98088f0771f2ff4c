"""Run in Pyodide by compile.mjs: gives each module of sources.zip as bytecode."""

import marshal
from importlib.util import MAGIC_NUMBER
from zipfile import ZipFile

# Flags of 1 mean that the bytecode is never checked against a source or its date.
HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)

with ZipFile("sources.zip") as sources, ZipFile("compiled.zip", "w") as compiled:
    for name in sources.namelist():
        # Libraries run without their docstrings, to keep the page small.
        bare = not name.startswith(("mtbflint/", "rules/", "web/"))
        code = compile(sources.read(name), name, "exec", dont_inherit=True, optimize=2 * bare)
        compiled.writestr(f"{name}c", HEADER + marshal.dumps(code))
