"""A number format can hold what the number lacks: a % sign, a unit, a bound, leading zeros.

Every stored digit is read, and a format with sections is read by the one that applies. A format
that scales, such as `#,"K"`, gives the stored number, and one that shows only words gives those.
"""

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from mtbflint.intake.tabular.shown import Cause, Shown
from mtbflint.values.lexicon import MULTIPLIERS

_LONGEST = 255  # as in Excel
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|[_*].'
    r"|(?P<digits>(?i:general)|@|\.?[0#?][0#?.,]*(?:[eE][-+][0#]+)?)|(?P<bare>.)",
    re.S,
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) *([-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">": operator.gt,
    ">=": operator.ge,
    "<>": operator.ne,
}
# The word that makes up for a scaling comma. In kh, Mh and kW it is only the first letter.
_MULTIPLIER = re.compile(
    rf"^(?:(?i:{MULTIPLIERS.pattern()}|mm|mn|[bgt])(?:(?<=\.)|\b\.?)|[kK]|[MG](?=h|H|W|VA)"
    r"|[',. ]*0{3}(?:[,. ]?000)*s?|千|百万) *"
)
_MEANING = re.compile(r"[^\W\d]|[%<>≤≥≦≧⩽⩾~≈]")


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    before: str
    digits: str
    after: str
    percent: bool  # a bare % multiplies by 100, and a quoted one does not

    @property
    def scaled(self) -> bool:
        return bool(re.search(r",(?:\.|$)", self.digits))


@lru_cache(maxsize=1024)
def _sections(pattern: str) -> list[_Section]:
    sections = [blank := _Section(None, "", "", "", False)]
    for token in _TOKEN.finditer(pattern[:_LONGEST]):
        last = sections[-1]
        literal = token["quoted"] or token["escaped"] or token["bare"] or ""
        if token["bare"] == ";":
            sections.append(blank)
        elif token["bare"] == "%":
            sections[-1] = last._replace(percent=True)
        elif token["digits"] or (token["bare"] == "," and last.digits and not last.after.strip()):
            sections[-1] = last._replace(digits=last.digits + token[0])
        elif test := _CONDITION.fullmatch(token["bracket"] or ""):
            sections[-1] = last._replace(condition=(test[1], float(test[2])))
        elif last.digits:
            sections[-1] = last._replace(after=last.after + literal)
        else:
            sections[-1] = last._replace(before=last.before + literal)
    return sections


def _section_for(value: float, sections: list[_Section]) -> _Section:
    numeric = [each for each in sections[:3] if each.digits != "@"] or sections[:1]
    usual = [(">" if len(numeric) == 3 else ">=", 0.0), ("<", 0.0)]
    for section, default in zip(numeric[:-1], usual, strict=False):
        test, limit = section.condition or default
        if _TESTS[test](value, limit):
            return section
    last = numeric[-1]
    if last.condition and not _TESTS[last.condition[0]](value, last.condition[1]):
        return _sections("General")[0]
    return last


def plain_number(value: float, decimals: int = 0) -> str:
    """Never with exactly three decimals, which could be taken for thousands."""
    whole, _, fraction = f"{Decimal(f'{value:.15g}'):f}".partition(".")
    fraction = fraction.ljust(decimals, "0")
    if len(fraction) == 3 and whole.strip("-0"):
        fraction += "0"
    return f"{whole}.{fraction}" if fraction else whole


def show_number(value: float, pattern: str) -> Shown:
    """With every digit that is stored, as a format only rounds what is shown."""
    if pattern == "General":
        return Shown(text := plain_number(value), text)
    sections = _sections(pattern)
    section = _section_for(value, sections)
    stored = _with_unit(value, sections[0] if sections[0].digits else _sections("General")[0])
    if not section.digits:
        shown = section.before.strip()
        if re.search(r"[^\W0]", shown):
            return Shown(shown, stored, causes=(Cause.WORDED,))
        # A zero is often shown as a dash, or not at all.
        hidden = not shown and (bool(value) or not sections[0].digits)
        return Shown(stored, stored, causes=(Cause.BLANKED,) * hidden)
    number, after = _number(value, section), _unit(section)
    before = section.before.lstrip(" (") if _MEANING.search(section.before) else ""
    if value < 0:
        before = before.rstrip("-(")  # the number has its own sign
    if re.match(r"(?:[,. ]?000)+\b|\+", after):
        number += after
    elif _MEANING.search(after):
        number += f" {after}"
    causes = (Cause.SCALED,) * section.scaled
    return Shown(before + number, stored, "", causes, currency=_currency(pattern))


@lru_cache(maxsize=1024)
def _currency(pattern: str) -> str:
    """The € of [$€-407] or of "€". The [$-407] before a date names only a language."""
    found = re.search(r"\[\$([^\]-]+)|(?<!\[)(?<!_)([$€£¥₹])", pattern[:_LONGEST])
    return found[1] or found[2] if found else ""


def _number(value: float, section: _Section) -> str:
    decimals = len(shown[1]) if (shown := re.search(r"\.(0+)", section.digits)) else 0
    if section.percent:
        return f"{plain_number(value * 100, decimals)}%"
    text = plain_number(value, decimals if "%" in section.after else 0)
    padded = re.fullmatch("0{2,40}", section.digits) and not section.after
    return text.zfill(len(section.digits)) if padded else text


def _unit(section: _Section) -> str:
    after = section.after.strip()
    if "(" not in after:
        after = after.removesuffix(")")
    return _MULTIPLIER.sub("", after) if section.scaled else after


def _with_unit(value: float, section: _Section) -> str:
    """The format's words after the number, wherever they stand, and none of its signs."""
    unit = (re.sub(r"[<>≤≥≦≧⩽⩾~≈]=?", "", section.before) + _unit(section)).strip()
    number = _number(value, section)
    return f"{number} {unit}" if re.search(r"[^\W\d]|%", unit) and not section.percent else number


def show_text(text: str, pattern: str) -> tuple[str, tuple[Cause, ...]]:
    """A format's last section may put words round a text, or hide it."""
    sections = _sections(pattern)
    last = sections[-1]
    if last.digits == "@":
        before, after = (part * bool(_MEANING.search(part)) for part in (last.before, last.after))
        return f"{before}{text}{after}".strip(), ()
    return text, (Cause.BLANKED,) * (len(sections) == 4 and not last.digits)
