"""What a web page's styles say of an element, as a browser on a desktop would apply them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

import cssselect2
import tinycss2

from mtbflint.intake.datasheets.html_tree import names

Style = Mapping[str, str]

_SCREEN = 1280  # pixels across
_PIXELS = {"pt": 4 / 3, "em": 16, "rem": 16, "%": 0.16, "in": 96, "cm": 38, "mm": 3.8}
_SHORTHANDS = {"text-decoration-line": "text-decoration", "background-color": "background"}
_WANTED = names("""
    display visibility opacity text-decoration vertical-align position top left bottom clip
    height max-height overflow text-indent font-size font-family color background
    background-image flex-direction flex-flow flex-wrap order grid-template-columns grid-auto-flow
    grid-area grid-column grid-column-start grid-row white-space content""")
# These look at every sibling or descendant of every element, which is slow on a long page.
_SLOW = re.compile(r"~(?!=)|:has\(|-of-type|:nth-[a-z-]+\([^)]* of ")


def pixels(length: str | None) -> float | None:
    found = re.fullmatch(r"(-?[0-9]*\.?[0-9]+)([a-z%]*)", length or "")
    return float(found[1]) * _PIXELS.get(found[2], 1) if found else None


def _declared(source: Any) -> tuple[Style, Style]:
    """The ordinary declarations of a rule, and the important ones."""
    found: tuple[dict[str, str], dict[str, str]] = {}, {}
    for each in tinycss2.parse_blocks_contents(source, skip_comments=True, skip_whitespace=True):
        name = (
            _SHORTHANDS.get(each.lower_name, each.lower_name) if each.type == "declaration" else ""
        )
        if name == "content":
            found[each.important][name] = "".join(t.value for t in each.value if t.type == "string")
        elif name in _WANTED:
            found[each.important][name] = tinycss2.serialize(each.value).strip().lower()
    return found


_inline = lru_cache(maxsize=4096)(_declared)


def is_for_screen(media: str) -> bool:
    def holds(query: str) -> bool:
        limits = re.findall(r"(min-width|max-width|width ?[<>]=?) ?:? ?([0-9.]+[a-z]*)", query)
        fits = all(
            ((pixels(size) or 0) <= _SCREEN) == ("min" in side or ">" in side)
            for side, size in limits
        )
        is_plain = len(limits) == query.count("(") and not re.search("print|speech", query)
        return (fits and is_plain) != query.strip().startswith("not ")

    return any(map(holds, media.lower().split(",")))


def _rules(rules: Iterable[Any]) -> Iterator[Any]:
    for rule in rules:
        if rule.type == "qualified-rule":
            yield rule
        elif rule.type == "at-rule" and rule.content:
            condition = tinycss2.serialize(rule.prelude).strip()
            applies = {
                "media": is_for_screen(condition),
                "supports": not condition.startswith("not"),
                "layer": True,
            }
            if applies.get(rule.lower_at_keyword):
                yield from _rules(tinycss2.parse_rule_list(rule.content))


class Cascade:
    def __init__(self, sheets: Iterable[str]) -> None:
        self._matcher = cssselect2.Matcher()
        for rule in (rule for sheet in sheets for rule in _rules(tinycss2.parse_stylesheet(sheet))):
            declared = _declared(rule.content)
            if not any(declared) or _SLOW.search(tinycss2.serialize(rule.prelude)):
                continue
            try:
                selectors = cssselect2.compile_selector_list(rule.prelude)
            except cssselect2.SelectorError:
                continue  # a browser too passes over a rule that it does not know
            for selector in selectors:
                self._matcher.add_selector(selector, declared)

    def of(self, element: Any) -> dict[str | None, Style]:
        """An element's own style under None, and that of any text put `before` or `after` it."""
        rules: dict[str | None, list[tuple[Style, Style]]] = {}
        for _, _, part, declared in self._matcher.match(element) if self._matcher.order else ():
            rules.setdefault(part, []).append(declared)
        if inline := element.etree_element.get("style"):
            rules.setdefault(None, []).append(_inline(inline))
        return {
            part: {
                name: text
                for importance in (0, 1)
                for declared in own
                for name, text in declared[importance].items()
            }
            for part, own in rules.items()
        }


def _is_below(style: Style, limit: float, *keys: str) -> bool:
    return any((size := pixels(style.get(name))) is not None and size < limit for name in keys)


def hides(style: Style) -> bool:
    """Whether nothing inside can be seen."""
    is_placed = style.get("position") in ("absolute", "fixed", "relative")
    is_cut = style.get("overflow") in ("hidden", "clip")
    return (
        style.get("display") == "none"
        or _is_below(style, 0.001, "opacity")
        or _is_below(style, -900, "text-indent", *(("left", "top") if is_placed else ()))
        or (is_cut and _is_below(style, 2, "height", "max-height"))
        or (
            is_placed
            and bool(re.fullmatch(r"rect\((?:[01](?:px)?[, ]*)+\)", style.get("clip", "")))
        )
    )


def raises(style: Style) -> bool:
    align = style.get("vertical-align", "")
    is_lifted = _is_below(style, 0, "top") or (pixels(style.get("bottom")) or 0) > 0
    return (
        align == "super"
        or (pixels(align) or 0) > 0
        or (style.get("position") == "relative" and is_lifted)
    )


def columns(style: Style) -> int | None:
    """How many columns a grid has, if that does not depend on the window."""
    tracks = re.sub(
        r"\[[^]]*\]|(?:minmax|calc|fit-content)(\([^()]*\))",
        lambda m: " x " * bool(m[1]),
        style.get("grid-template-columns", ""),
    )
    tracks = re.sub(
        r"repeat\( *([0-9]{1,2}) *,([^()]*)\)", lambda m: f" {m[2]} " * int(m[1]), tracks
    )
    return (
        None
        if "(" in tracks or "column" in style.get("grid-auto-flow", "")
        else len(tracks.split()) or 1
    )
