"""From one cell's XML to what it shows."""

from datetime import date, datetime, time, timedelta
from xml.etree.ElementTree import Element

from openpyxl.utils.datetime import from_excel, from_ISO8601

from mtbflint.intake.tabular.number_formats import plain_number, show_number, show_text
from mtbflint.intake.tabular.package import Package, Style
from mtbflint.intake.tabular.rich_text import Run, meant, runs_of, unescaped
from mtbflint.intake.tabular.shown import BLANK, Cause, Shown

_PLAIN = Style()


def show_cell(cell: Element, space: str, package: Package) -> Shown:
    """What a cell shows. A formula gives its stored result, or stays a formula if it has none."""
    style = package.styles.get(cell.get("s", "0"), _PLAIN)
    form, value = cell.get("t", "n"), cell.findtext(f"{space}v")
    if form == "inlineStr":
        inline = cell.find(f"{space}is")
        return BLANK if inline is None else _text(runs_of(inline), style)
    formula = cell.findtext(f"{space}f")
    if formula is not None and _is_uncalculated(form, value, package):
        shown = Shown(text := _tidy(f"={formula}"), text, "formula")
    elif not value:
        return BLANK
    elif form in ("n", "b", "d", "e"):
        shown = _value(form, value, style, package)
    else:
        return _text(package.texts[int(value)] if form == "s" else unescaped(value), style)
    return Shown("", shown.stored, shown.kind, (Cause.STRUCK,)) if style.font.struck else shown


def _is_uncalculated(form: str, value: str | None, package: Package) -> bool:
    """A program that cannot calculate stores no result, or else 0 and a request to calculate."""
    if value is None or (not value and form != "str"):  # an empty text is a result too
        return True
    return package.awaits_calculation and value in ("", "0", "0.0")


def _tidy(text: str) -> str:
    return text.replace("\r\n", "\n").strip()


def _text(content: str | list[Run], style: Style) -> Shown:
    causes: tuple[Cause, ...] = ()
    if isinstance(content, str) and not style.font.struck:
        text = stored = _tidy(content)
    else:
        runs = [Run(content, None)] if isinstance(content, str) else content
        text, causes = meant(runs, style.font)
        text, stored = _tidy(text), _tidy("".join(run.text for run in runs))
    if text and style.pattern not in ("General", "@"):
        text, more = show_text(text, style.pattern)
        causes += more
    return Shown(text, stored, "", causes)


def _value(form: str, value: str, style: Style, package: Package) -> Shown:
    if form == "e":
        return Shown(value, value, "error")
    if form == "b":
        return Shown(text := "yes" if int(value) else "no", text)
    if form == "d":
        moment = from_ISO8601(value)
        return BLANK if moment is None else _moment(moment)
    if not style.is_date:
        return show_number(float(value), style.pattern)
    number = float(value)
    try:
        return _moment(from_excel(number, package.epoch, timedelta=style.is_duration))
    except (OverflowError, ValueError):  # no day in the calendar
        return Shown("#VALUE!", "#VALUE!", "error")


def _moment(value: date | time | timedelta) -> Shown:
    if isinstance(value, datetime):
        clock = value.time().isoformat("seconds").removesuffix(":00")
        day = value.date().isoformat()
        return Shown(day, day, "date", (), "" if clock == "00:00" else clock)
    if isinstance(value, date):
        return Shown(value.isoformat(), value.isoformat(), "date")
    if isinstance(value, time):
        since = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
        return _moment(since)._replace(kind="time")
    return Shown(text := f"{plain_number(value.total_seconds() / 3600)} h", text)
