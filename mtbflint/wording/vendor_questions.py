"""What to ask each vendor, with nothing of any rival in it."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Finding
from mtbflint.model.claim import is_placeholder
from mtbflint.model.messages import say
from mtbflint.model.names import synonyms_of
from mtbflint.model.schema import is_users_own, question
from mtbflint.model.settings import Settings
from mtbflint.model.spelling import letters_of
from mtbflint.rulekit.asking import Question
from mtbflint.rulekit.rulebook import built_in
from mtbflint.wording import requirement_reasons
from mtbflint.wording.redaction import Secrets, vendor_key

_ABOUT_THE_PRODUCT = ("other.", "scope.function", "scope.capacity")
_BYPASS = "scope.bypass"
_FALLBACK = say("Do you have figures for this product on other terms? If so, please send them all.")


class Asked(NamedTuple):
    text: Question
    decisive: bool


class Inquiry(NamedTuple):
    """The questions that some of a vendor's products have in common."""

    claims: list[ClaimResult]
    questions: list[Asked]


class Letter(NamedTuple):
    reader: str
    buying: str  # in the buyer's own words, or empty
    inquiries: list[Inquiry]
    to_observer: bool

    @property
    def claims(self) -> list[ClaimResult]:
        return list({c.id: c for inquiry in self.inquiries for c in inquiry.claims}.values())

    def products(self, claims: list[ClaimResult]) -> list[str]:
        """An observer watches several makers' products."""
        given = ((r.vendor, r.product) if self.to_observer else (r.product,) for r in claims)
        names = (" ".join(each for each in parts if not is_placeholder(each)) for parts in given)
        return list(dict.fromkeys(name or say("product") for name in names))

    @property
    def greeting(self) -> str:
        if is_placeholder(self.reader):
            return say("Dear Sir or Madam,")
        return say("Dear {vendor} team,", vendor=self.reader)

    @property
    def needs_checklist(self) -> bool:
        return any(asked.text.cells for inquiry in self.inquiries for asked in inquiry.questions)


class Open(NamedTuple):
    """A question as a finding or an obstacle to a lead put it."""

    key: str
    asked: Asked
    rule: str = ""


def _urgency(finding: Finding) -> tuple[bool, bool, bool]:
    """Failures first, and the method before all, as every other question turns on it."""
    return finding.level != "fail", finding.key != "method", finding.kind == "weakness"


def _typed(text: str) -> Question:
    return text if isinstance(text, Question) else Question(text)


def open_questions(analysis: Analysis) -> dict[str, list[Open]]:
    """By claim, the most urgent first."""
    comparison = analysis.comparison
    raised: dict[str, list[Open]] = {}
    for name, rulings in analysis.rulings.items():
        for need, ruling in zip(comparison.settings.requires, rulings, strict=True):
            if ruling.status == "not_shown" and "unread" not in ruling.doubts:
                asked = Asked(Question(requirement_reasons.question(need, ruling)), True)
                raised.setdefault(name, []).append(Open(need.key, asked))
    for finding in sorted((f for f in comparison.findings if f.counts), key=_urgency):
        decisive = finding.level == "fail" or finding.kind != "weakness"
        for name, text in finding.asks.items():
            asked = Asked(_typed(text), decisive)
            raised.setdefault(name, []).append(Open(finding.key, asked, finding.rule))
    for group in comparison.sets:
        for key, text, rule, name in (each for bar in group.bars for each in bar.questions):
            asked = Asked(_typed(text), True)
            raised.setdefault(name or group.ahead or "", []).append(Open(key, asked, rule))
    return raised


def _is_for_observer(result: ClaimResult, key: str) -> bool:
    """The maker knows its product, and the observer knows what was counted."""
    return bool(result.observer) and not (key.startswith(_ABOUT_THE_PRODUCT) or is_users_own(key))


def addressees(analysis: Analysis) -> dict[Literal["vendor", "observer"], list[str]]:
    """Who has open questions to answer."""
    asked: dict[Literal["vendor", "observer"], dict[str, None]] = {"observer": {}, "vendor": {}}
    raised = open_questions(analysis)
    for result in analysis.comparison.judged:
        for each in raised.get(result.id, ()):
            if _is_for_observer(result, each.key):
                asked["observer"][result.observer or ""] = None
            else:
                asked["vendor"][result.vendor] = None
    return {who: list(names) for who, names in asked.items() if names}


def _add(questions: list[Asked], new: Asked) -> None:
    """Of two questions that overlap, the wider one stays, in the earlier one's place."""
    for index, earlier in enumerate(questions):
        if earlier.text.covers(new.text) or new.text.covers(earlier.text):
            wider = earlier if earlier.text.covers(new.text) else new
            questions[index] = Asked(wider.text, earlier.decisive or new.decisive)
            return
    questions.append(new)


def _inquiries(asked: list[tuple[ClaimResult, list[Asked]]]) -> list[Inquiry]:
    """Each question once, under all the products that it is about."""
    about: dict[Asked, list[int]] = {}
    for number, (_, questions) in enumerate(asked):
        for each in questions:
            about.setdefault(each, []).append(number)
    lists: dict[tuple[int, ...], list[Asked]] = {}
    for each, numbers in about.items():
        lists.setdefault(tuple(numbers), []).append(each)
    return [
        Inquiry(
            [asked[n][0] for n in numbers], sorted(lists[numbers], key=lambda q: not q.decisive)
        )
        for numbers in sorted(lists, key=lambda numbers: (-len(numbers), numbers))
    ]


def buying(settings: Settings) -> str:
    scope = settings.scope
    parts = (
        ("function", "{}"),
        ("part", "{} alone"),
        ("capacity", "{}"),
        ("redundancy", "{} redundancy"),
        ("application", "for {} use"),
    )
    return ", ".join(form.format(scope[name].text) for name, form in parts if name in scope)


def _eased(comparison: Comparison) -> Iterator[tuple[str, Open]]:
    """A silence that one observer's claims share is only a note, but its answer still helps."""
    for f in comparison.findings:
        if (
            f.level == "note"
            and f.kind == "undisclosed"
            and f.problem
            and f.problem.bars_lead is False
        ):
            yield from (
                (name, Open(f.key, Asked(_typed(text), False))) for name, text in f.asks.items()
            )


def _about_the_bypass(comparison: Comparison) -> Iterator[tuple[str, Open]]:
    """Silence on it draws no finding while nobody credits it, but every UPS has a bypass."""
    synonyms = synonyms_of(comparison.settings.synonyms)
    for result in comparison.judged:
        scope = result.claim.scope
        is_open = scope.bypass is None and not result.claim.unread_on(_BYPASS)
        if is_open and scope.function and synonyms.is_kind_of(scope.function, "UPS"):
            yield result.id, Open(_BYPASS, Asked(Question(question(_BYPASS)), False))


def _guarded(each: Open, reader: ClaimResult, secrets: Secrets) -> Asked:
    key, asked, rule = each
    unchecked = rule and rule not in built_in().rules
    if secrets.leak(asked.text, reader) or (
        unchecked and secrets.quotes_a_rival(asked.text, reader)
    ):
        general = question(key) if key.startswith(("scope.", "other.")) else _FALLBACK
        return asked._replace(text=Question(general or _FALLBACK))
    return asked


def letters(analysis: Analysis) -> list[Letter]:
    comparison = analysis.comparison
    raised, secrets = open_questions(analysis), Secrets(comparison)
    for name, each in (*_eased(comparison), *_about_the_bypass(comparison)):
        raised.setdefault(name, []).append(each)
    by_reader: dict[tuple[bool, str], list[tuple[ClaimResult, list[Asked]]]] = {}
    for result in comparison.judged:
        distinct: dict[bool, list[Asked]] = {}
        for each in raised.get(result.id, ()):
            own = distinct.setdefault(_is_for_observer(result, each.key), [])
            _add(own, _guarded(each, result, secrets))
        for observed, questions in distinct.items():
            reader = letters_of(result.observer or "") if observed else vendor_key(result)
            by_reader.setdefault((observed, reader), []).append((result, questions))
    return [
        Letter(
            (observed and own[0][0].observer) or own[0][0].vendor,
            buying(comparison.settings),
            _inquiries(own),
            observed,
        )
        for (observed, _), own in by_reader.items()
    ]
