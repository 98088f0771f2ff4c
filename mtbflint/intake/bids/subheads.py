"""A vendor's name over several columns, such as Score and Value: which of them is the bid."""

from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.vocabulary import is_beside_offer, is_corner, is_offer, names_no_bid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import joined

Aside = list[tuple[Line, str]]


def offers_only(layout: Layout) -> tuple[Layout, Aside]:
    """The layout without the scores and requirements beside each offer, and those."""
    keys = [header.key for header in layout.headers]
    names = keys.index("vendor") if "vendor" in keys else layout.heads
    if names is None:
        return layout, []
    aside: Aside = []
    for at in range(next((at for at, key in enumerate(keys) if key in FIGURES), 0)):
        if at == names or keys[at]:
            continue
        texts = [line[at].text for line in layout.lines]
        label = layout.labels[at].text
        unlabelled = is_corner(label) or label == layout.labels[names].text
        offers, others = any(map(is_offer, texts)), any(map(is_beside_offer, texts))
        if at < names and offers and (unlabelled or others):
            lines, dropped = _under_subheads(layout.lines, at)
        elif at > names and any(texts) and (unlabelled or (offers and others)):
            lines, dropped = _over_subheads(layout, names, at)
        else:
            continue
        layout = layout._replace(lines=lines)
        aside += dropped
    return layout, aside


def _under_subheads(lines: list[Line], at: int) -> tuple[list[Line], Aside]:
    """Score and Value each span several vendors."""
    kept, aside, over = [], [], ""
    for line in lines:
        over = line[at].text or over
        if is_beside_offer(over):
            aside.append((line, quote(over)))
        else:
            kept.append(_with(line, at, "") if is_offer(over) else line)
    return kept, aside


def _over_subheads(layout: Layout, names: int, at: int) -> tuple[list[Line], Aside]:
    """Each vendor spans Score and Value."""
    kept, aside = [], []
    for group in _groups(layout.lines, names, at):
        name = group[0][names]
        if not name.text or names_no_bid(name.text) or not any(line[at].text for line in group):
            kept += group
            continue
        others = [line for line in group if is_beside_offer(line[at].text)]
        rest = [line for line in group if not is_beside_offer(line[at].text)]
        if len(rest) != 1 or (others and rest[0][at].text and not is_offer(rest[0][at].text)):
            raise _unclear(name, [line[at] for line in group], layout.by_row)
        offer = _with(rest[0], names, name.text)
        kept.append(_with(offer, at, "") if is_offer(offer[at].text) else offer)
        aside += [(line, quote(line[at].text)) for line in others]
    return kept, aside


def _groups(lines: list[Line], names: int, at: int) -> list[list[Line]]:
    """A merged name stands in the first of its cells, or in all of them."""
    groups: list[list[Line]] = []
    for line in lines:
        name = line[names].text
        if groups and (name == groups[-1][0][names].text if name else line[at].text):
            groups[-1].append(line)
        else:
            groups.append([line])
    return groups


def _with(line: Line, at: int, text: str) -> Line:
    return [*line[:at], line[at]._replace(text=text), *line[at + 1 :]]


def _unclear(name: Cell, subheads: list[Cell], by_row: bool) -> Unreadable:
    return name.fault(
        "{value} has {subheads}, and it is unclear which is the offer. Keep one row for each bid, "
        "with any unit beside its number. If they are products, label their column Product."
        if by_row
        else "{value} has {subheads}, and it is unclear which is the offer. Keep one column for "
        "each bid, with any unit beside its number. If they are products, label their row Product.",
        subheads=joined(quote(cell.text) for cell in subheads[:6]),
    )
