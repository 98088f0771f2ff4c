"""Reads PDFs for `pdf.py`, and answers each line of JSON with another. It runs as a process of its
own, so that a file which exhausts the library's memory or time cannot take the command with it.
"""

import faulthandler
import gc
import json
import os
import sys
from types import ModuleType
from typing import Any


def read(path: str, wanted: str, most_pages: int) -> dict[str, Any]:
    from mtbflint.intake.datasheets import pdf_words

    try:
        from mtbflint.intake.datasheets.pdfium_page import OpenPdf
    except (ImportError, AttributeError):  # an old release lacks some functions
        return {"fault": "library"}
    with open(path, "rb") as file:
        document = OpenPdf(file.read())
    try:
        if document.count < 1:
            return {"fault": "password" if document.is_locked else "damaged"}
        if document.count > most_pages:
            return {"fault": "pages"}
        return pdf_words.read(document.pages(), wanted, document.metadata())
    finally:
        document.close()


def serve(most_memory: int) -> None:
    from mtbflint.intake.datasheets.memory_limit import limit_memory

    limit_memory(most_memory)
    gc.set_threshold(200_000, 100, 100)
    for line in sys.stdin:
        seconds, *request = json.loads(line)
        # Its watchdog ends the process on any system, even in the middle of a call to PDFium.
        faulthandler.dump_traceback_later(seconds, exit=True)
        answer = json.dumps(read(*request))
        faulthandler.cancel_dump_traceback_later()
        print(answer, flush=True)


if __name__ == "__main__":
    # The package may not be on this process's path, and its own start is not needed here.
    sys.modules["mtbflint"] = package = ModuleType("mtbflint")
    package.__path__ = [os.path.dirname(os.path.dirname(os.path.dirname(__file__)))]
    serve(int(sys.argv[1]))
