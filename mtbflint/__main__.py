"""`python -m mtbflint`."""

import os
import sys

if __name__ == "__main__":
    # -m puts the working folder on the path, where a file under check could pose as a library.
    if sys.path and os.path.abspath(sys.path[0]) == os.getcwd():
        del sys.path[0]

    from mtbflint.cli.main import run

    run()
