"""What a web page's styles say of an element, as a browser on a desktop would apply them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2
from tinycss2.color3 import RGBA, parse_color

from mtbflint.intake.datasheets.html_tree import names
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

Style = Mapping[str, str]

_SCREEN = 1280  # pixels across
_PIXELS = {"pt": 4 / 3, "em": 16, "rem": 16, "%": 0.16, "in": 96, "cm": 38, "mm": 3.8}
_SHORTHANDS = {"text-decoration-line": "text-decoration", "background-color": "background"}
_WANTED = names("""
    display visibility opacity text-decoration vertical-align position top left bottom clip
    clip-path transform height max-height overflow text-indent font-size font-family color
    background background-image flex-direction flex-flow flex-wrap order grid-template-columns
    grid-auto-flow grid-area grid-column grid-column-start grid-row white-space content""")
# These look at every sibling or descendant of every element, which is slow on a long page.
_SLOW = re.compile(r"~(?!=)|:has\(|-of-type|:nth-[a-z-]+\([^)]* of ")
_MOST_TESTS = 5_000_000  # of a rule against an element
_TOO_SLOW = say("The page has too many styles to read. Print it as a PDF, and import that.")


def pixels(length: str | None) -> float | None:
    found = re.fullmatch(r"(-?[0-9]*\.?[0-9]+)([a-z%]*)", length or "")
    return float(found[1]) * _PIXELS.get(found[2], 1) if found else None


@lru_cache(maxsize=1024)
def colour(text: str) -> str:
    """One spelling for each plain colour. Any other text is left as it is."""
    found = parse_color(text)
    return text if not isinstance(found, RGBA) else str(found) if found.alpha else "transparent"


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


def _census(root: Element) -> Counter[str]:
    """How many elements have each tag, class, id and attribute, as a selector names them."""
    census: Counter[str] = Counter()
    for element in root.iter():
        census.update(("*", element.tag, "#" + element.get("id", "")))
        census.update(f".{name}" for name in element.get("class", "").split())
        census.update(f"[{name}" for name in element.attrib)
    return census


def _needs(selector: Sequence[Any]) -> Iterator[str]:
    """The classes, ids and attributes without which a selector matches nothing."""
    for before, token in zip(["", *selector], selector, strict=False):
        if token.type == "ident" and before == ".":
            yield f".{token.value}"
        elif token.type == "hash":
            yield f"#{token.value}"
        elif token.type == "[] block":
            yield from [f"[{t.lower_value}" for t in token.content if t.type == "ident"][:1]


def _selectors(rule: Any, census: Counter[str]) -> Iterator[Any]:
    """Those of a rule's selectors that may match. Most of a site's rules are for other pages."""
    for is_comma, tokens in groupby(rule.prelude, lambda token: token == ","):
        own = list(tokens)
        if is_comma or not all(map(census.get, _needs(own))):
            continue
        if not _SLOW.search(tinycss2.serialize(own)):
            with suppress(cssselect2.SelectorError):  # a browser too passes over what it lacks
                yield from cssselect2.compile_selector_list(own)


class Cascade:
    def __init__(self, sheets: Iterable[str], root: Element) -> None:
        self._matcher, tests = cssselect2.Matcher(), 0
        rules = [rule for sheet in sheets for rule in _rules(tinycss2.parse_stylesheet(sheet))]
        census = _census(root) if rules else Counter()
        for rule in rules:
            selectors = list(_selectors(rule, census))
            if not (selectors and any(declared := _declared(rule.content))):
                continue
            for each in selectors:
                self._matcher.add_selector(each, declared)
                name = f".{each.class_name}" if each.class_name else each.lower_local_name
                tests += census[f"#{each.id}" if each.id else name or "*"]
        if tests > _MOST_TESTS:
            raise Unreadable(_TOO_SLOW)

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
        or bool(re.fullmatch(r"scale[xy]?\(0\)", style.get("transform", "")))
        or style.get("clip-path") in ("inset(50%)", "inset(100%)", "circle(0)")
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
    tracks = re.sub(r"\[[^]]*\]", " ", style.get("grid-template-columns", ""))
    tracks = re.sub(r"(?:minmax|calc|fit-content)\([^()]*\)", " 1fr ", tracks)
    tracks = re.sub(
        r"repeat\( *([0-9]{1,2}) *,([^()]*)\)", lambda m: f" {m[2]} " * int(m[1]), tracks
    )
    is_known = "(" not in tracks and "column" not in style.get("grid-auto-flow", "")
    return len(tracks.split()) if is_known else None
