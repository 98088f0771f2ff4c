"""Brings the catalogues of the given languages, or of all, up to date, and says what they lack."""

import os
import sys

from tools.languages import catalogues
from tools.languages.examples import examples
from tools.languages.extraction import ROOT, NotExtractable, extract

_MOST_SHOWN = 10


def main(codes: list[str]) -> None:
    os.chdir(ROOT)
    try:
        messages = extract()
    except NotExtractable as error:
        sys.exit(str(error))
    seen = examples("samples")
    words = 0
    for message in messages:
        english = catalogues.forms(message.id)
        words += len(" ".join(english).split())
        message.auto_comments += [f"Example: {seen[each]}" for each in english if each in seen][:1]
    print(f"There are {len(messages):,} messages, with {words:,} words.")
    for code in codes or catalogues.TRANSLATED:
        catalogues.update(code, messages)
        faults = list(catalogues.faults(messages, catalogues.read(code)))
        faults.sort(key=lambda fault: fault.endswith("no translation"))
        print(f"{code}.po has {len(faults):,} to do.", *faults[:_MOST_SHOWN], sep="\n  ")


if __name__ == "__main__":
    main(sys.argv[1:])
