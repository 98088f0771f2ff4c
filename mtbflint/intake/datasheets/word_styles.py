"""How a run of a Word document looks, once its styles are applied (ECMA-376 part 1, 17.7)."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element

# A style switches these over, and does not just set them (17.7.3).
_TOGGLES = ("vanish", "strike", "b", "i")
_OFF = ("0", "false", "off")

Properties = Mapping[str, str]


def value(element: Element | None, path: str) -> str:
    """The `val` of what the path leads to, or nothing."""
    found = None if element is None else element.find(path)
    return "" if found is None else found.get("val", "")


def is_on(properties: Properties, name: str) -> bool:
    return properties.get(name, "0") not in _OFF


def _stated(holder: Element | None) -> dict[str, str]:
    """The run properties that an element states itself, and a paragraph's tabs, list and fill."""
    found: dict[str, str] = {}
    for group in () if holder is None else holder:
        for each in group if group.tag in ("rPr", "pPr") else ():
            if each.tag == "rFonts" and (font := each.get("hAnsi") or each.get("ascii")):
                found["font"] = font
            elif each.tag == "shd":
                found["fill"] = each.get("fill", "") if each.get("val") != "solid" else "solid"
            elif each.tag == "numPr":
                found["list"], found["level"] = value(each, "numId"), value(each, "ilvl")
            elif group.tag == "rPr" or each.tag == "tabs":
                found[each.tag] = each.get("val", "1")
    return found


class Styles:
    def __init__(self, part: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in part.findall("style")}
        self._defaults = _stated(part.find("docDefaults/rPrDefault"))
        self._usual = next(
            (
                name
                for name, style in self._styles.items()
                if style.get("type") == "paragraph" and is_on(style.attrib, "default")
            ),
            "",
        )
        self._known: dict[str, Properties] = {}

    def _style(self, name: str) -> Properties:
        """What a style states, over what the styles that it is based on do."""
        if name not in self._known:
            found: dict[str, str] = {}
            seen, base = set(), name
            while base in self._styles and base not in seen:
                seen.add(base)
                found = _stated(self._styles[base]) | found
                base = value(self._styles[base], "basedOn")
            self._known[name] = found
        return self._known[name]

    def of_paragraph(self, paragraph: Element) -> Properties:
        style = self._style(value(paragraph.find("pPr"), "pStyle") or self._usual)
        return {**self._defaults, **style, **_stated(paragraph)}

    def of_run(self, run: Element, paragraph: Properties) -> Properties:
        own = _stated(run)
        style = self._style(own.get("rStyle", ""))
        toggled = {
            name: "1" if is_on(style, name) != is_on(paragraph, name) else "0"
            for name in _TOGGLES
            if name in style and not is_on(self._defaults, name)
        }
        return {**paragraph, **style, **toggled, **own}
