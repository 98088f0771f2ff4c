"""Claims that lie outside the folder which is checked, so that a hook would pass them unseen."""

import os
import re
from itertools import islice

from mtbflint import words
from mtbflint.disk.paths import shown_path
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import decoding
from mtbflint.reading.discovery import Finder
from mtbflint.reading.settings_files import SettingsTree

_MOST_FOLDERS = 2_000
_KEY = r"""(?im)(?:^|[{{,] *)["']?{}["']? *:"""


def looks_like_a_claim(path: str) -> bool:
    """Whether a file names a vendor, a product and a figure, as other YAML hardly would."""
    try:
        text = decoding.decode(decoding.read_bytes(path))
    except Unreadable:
        return False
    keys = ("vendor", "product", "(?:mtbf|mttf|afr|fit|failures|test)")
    return all(re.search(_KEY.format(key), text) for key in keys)


def elsewhere(tree: SettingsTree) -> str:
    """A sentence on the claims under the current folder, or the empty text if there are none."""
    groups = islice(Finder(tree).walk(os.path.abspath(os.curdir)), _MOST_FOLDERS)
    found = [shown_path(g.name) for g in groups if any(map(looks_like_a_claim, g.files))]
    return say("There are claims in {folders}.", folders=words.listing(found, 3)) if found else ""
