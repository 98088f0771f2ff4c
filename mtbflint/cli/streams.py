"""Standard output and standard error, either of which may be closed or full."""

import contextlib
import errno
import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TextIO

from mtbflint.model.errors import InputError, UsageError
from mtbflint.model.messages import say
from mtbflint.render.terminal import Page

# Windows reports a pipe that nobody reads any more as EINVAL.
_READER_GONE = (errno.EPIPE, errno.ESHUTDOWN, errno.EINVAL)


@contextlib.contextmanager
def _writing(stream: TextIO) -> Iterator[None]:
    try:
        yield
        stream.flush()
    except OSError as error:
        # Python flushes again as it exits, and would complain a second time.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if stream is sys.stdout and error.errno not in _READER_GONE:
            message = say("The output cannot be written ({cause}).", cause=error.strerror)
            raise UsageError(message) from None


def _prefer_utf8() -> None:
    """Write UTF-8 to pipes and files, as editors expect. Windows gives them an old code page."""
    if os.environ.get("PYTHONIOENCODING", "").partition(":")[0]:
        return
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
            with _writing(stream):
                if not stream.isatty():
                    stream.reconfigure(encoding="utf-8", errors=stream.errors)


def flush() -> None:
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with contextlib.suppress(UsageError), _writing(stream):
            pass


def page() -> Page:
    """An empty page that suits standard output."""
    _prefer_utf8()
    return Page.for_stream(sys.stdout) if sys.stdout else Page()


def show_page(finished: Page) -> None:
    if sys.stdout is not None:
        # rich meets a closed pipe by exiting with status 1, which would pass for a verdict.
        with _writing(sys.stdout), contextlib.suppress(SystemExit):
            finished.show(sys.stdout)


def _remark(lay_out: Callable[[Page], object]) -> None:
    if sys.stderr is not None:
        _prefer_utf8()
        remarks = Page.for_stream(sys.stderr)
        lay_out(remarks)
        with _writing(sys.stderr):
            remarks.show(sys.stderr)


def show_document(text: str) -> None:
    """Print a document in UTF-8 whatever the console is, as it is for a file or a program."""
    if sys.stdout is not None:
        with _writing(sys.stdout):
            if hasattr(sys.stdout, "buffer"):
                sys.stdout.buffer.write(text.encode(errors="replace"))
            else:
                sys.stdout.write(text)


def tell(*messages: str) -> None:
    for message in messages:
        _remark(partial(Page.paragraph, text=message))


def tell_details(details: Iterable[str]) -> None:
    for detail in details:
        _remark(partial(Page.paragraph, text=detail, lead=("  ", "")))


def show_errors(errors: Iterable[InputError]) -> None:
    _remark(lambda remarks: remarks.errors(errors))
