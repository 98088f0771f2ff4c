"""The command's entry point: runs one command, and ends cleanly whatever happens."""

import gc
import sys
from collections.abc import Sequence
from importlib import import_module

from mtbflint.cli import streams
from mtbflint.cli.parser import build_parser
from mtbflint.model.errors import BadInput, InputError, UsageError
from mtbflint.model.messages import say


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    parser = build_parser(arguments[0] if arguments else "")
    options, extra = parser.parse_known_args(arguments)
    # argparse cannot take paths on both sides of a flag.
    paths = getattr(options, "paths", getattr(options, "units", None))
    if extra and (paths is None or any(word.startswith("-") for word in extra)):
        parser.error(say("unrecognized arguments: {words}", words=" ".join(extra)))
    if paths is not None:
        paths += extra
    if not hasattr(options, "handler"):
        parser.print_help(sys.stderr)
        return 2
    module, function = options.handler
    try:
        status: int = getattr(import_module(f"mtbflint.cli.{module}"), function)(options)
    except BadInput as error:
        streams.show_errors(error.errors)
    except UsageError as error:
        streams.show_errors([InputError("", None, None, error.args[0])])
    except KeyboardInterrupt:
        return 130
    else:
        return status
    return 2


def run() -> None:
    # A run keeps most of what it builds, so the usual frequent collections are wasted time.
    gc.set_threshold(200_000, 100, 100)
    try:
        status = main()
    except Exception as error:
        import traceback

        # Python's own status for a crash is 1, which would pass for a verdict.
        place = traceback.extract_tb(error.__traceback__)[-1]
        message = say(
            "mtbflint stopped on a fault that it did not expect ({cause:.300} in {function}, line "
            "{line}). Please report it.",
            cause=repr(error),
            function=place.name,
            line=place.lineno,
        )
        streams.show_errors([InputError("", None, None, message)])
        status = 2
    finally:
        streams.flush()
    gc.freeze()
    sys.exit(status)
