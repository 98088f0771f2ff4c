"""PyYAML's pure parser, made to read as libyaml does. The page has no other."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import yaml
from yaml.scanner import ScannerError

_SURROGATE = re.compile("[\ud800-\udfff]")
# PyYAML's stubs give no types for the methods that are changed here.
_Base: Any = yaml.BaseLoader


class PureLoader(_Base):  # type: ignore[misc]
    line: int
    column: int

    def scan_plain(self) -> Any:
        """Inside brackets, `fans?` is a text and `[fans:]` is a slip."""
        if not self.flow_level:
            return super().scan_plain()
        start, peek = self.get_mark(), super().peek

        def masked(index: int = 0) -> str:
            character: str = peek(index)
            if character == ":" and peek(index + 1) in ",?[]{}":
                self.forward(index)
                raise ScannerError(None, start, "found unexpected ':'", self.get_mark())
            return "x" if character == "?" else character

        with self._peeking(masked):
            return super().scan_plain()

    def scan_flow_scalar(self, style: str) -> Any:
        token = super().scan_flow_scalar(style)
        if _SURROGATE.search(token.value):
            raise ScannerError("in a quoted scalar", token.start_mark, "invalid escape", None)
        return token

    def scan_block_scalar_indicators(self, start_mark: Any) -> Any:
        """A comment may touch the sign, as in `>#`."""
        peek = super().peek
        with self._peeking(lambda index=0: peek(index).replace("#", " ")):
            return super().scan_block_scalar_indicators(start_mark)

    def scan_tag(self) -> Any:
        """Inside brackets, a comma ends a tag."""
        peek = super().peek
        end = " " if self.flow_level else ","
        with self._peeking(lambda index=0: peek(index).replace(",", end)):
            return super().scan_tag()

    def scan_directive_name(self, start_mark: Any) -> Any:
        name = super().scan_directive_name(start_mark)
        if name not in ("YAML", "TAG"):
            raise ScannerError(None, start_mark, "found unknown directive name", self.get_mark())
        return name

    def fetch_stream_end(self) -> None:
        """The last line ends here, even if it has no line break."""
        if self.column:
            self.line += 1
            self.column = 0
        super().fetch_stream_end()

    def parse_flow_sequence_entry_mapping_key(self) -> Any:
        """libyaml drops the comma after a lone `?`, so `[?, fans]` is a slip."""
        event = super().parse_flow_sequence_entry_mapping_key()
        if _is_absent(event) and not self.check_token(yaml.FlowSequenceEndToken):
            event.start_mark = event.end_mark = self.get_token().end_mark
        return event

    def parse_flow_mapping_value(self) -> Any:
        return self._at_next_sign(super().parse_flow_mapping_value())

    def parse_flow_sequence_entry_mapping_value(self) -> Any:
        return self._at_next_sign(super().parse_flow_sequence_entry_mapping_value())

    @contextmanager
    def _peeking(self, peek: Callable[..., str]) -> Iterator[None]:
        """Changes where the scanner stops. It copies its text by another way."""
        self.peek = peek
        try:
            yield
        finally:
            del self.peek

    def _at_next_sign(self, event: Any) -> Any:
        """A value that is left out stands at the comma or bracket after it."""
        if _is_absent(event):
            event.start_mark = event.end_mark = self.peek_token().start_mark
        return event


def _is_absent(event: Any) -> bool:
    return type(event) is yaml.ScalarEvent and event.start_mark is event.end_mark
