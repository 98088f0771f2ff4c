"""DuckDB, an optional extra, kept off the network and within a memory limit."""

import glob
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from mtbflint.model.errors import Unreadable, UsageError
from mtbflint.model.messages import say

_MEMORY = "600MB"
_NOT_INSTALLED = say(
    "Daily logs and Parquet files need DuckDB, which is the extra named records. "
    'In your clone of mtbflint, run: pip install ".[records]"'
)


def duckdb() -> ModuleType:
    try:
        import duckdb as module
    except ImportError:
        raise UsageError(_NOT_INSTALLED) from None
    return module


@contextmanager
def connect() -> Iterator[tuple[Any, str]]:
    """A connection, and a scratch folder that lasts as long."""
    with tempfile.TemporaryDirectory(prefix="mtbflint-") as scratch:
        config = {
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "memory_limit": _MEMORY,
            "temp_directory": scratch,
        }
        with duckdb().connect(config=config) as connection:
            # Otherwise a time with a zone would fall on the machine's own day and calendar.
            connection.execute("SET TimeZone = 'UTC'; SET Calendar = 'gregorian'")
            yield connection, scratch


def local(path: str) -> str:
    """A path that DuckDB can take for neither a URL nor a pattern."""
    return glob.escape(os.path.abspath(path))


def parquet_rows(path: str) -> Iterator[list[str]]:
    """The column names, then each row as text."""
    with connect() as (connection, _):
        try:
            query = (
                "SELECT nfc_normalize(COLUMNS(*)::VARCHAR) "
                "FROM read_parquet(?, hive_partitioning = false)"
            )
            result = connection.execute(query, [local(path)])
            yield [column[0] for column in result.description]
            while rows := result.fetchmany(10_000):
                yield from ([value or "" for value in row] for row in rows)
        except duckdb().Error:
            raise Unreadable(say("This Parquet file is damaged. Export it again.")) from None
