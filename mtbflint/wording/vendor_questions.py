"""What to ask each vendor, with nothing of any rival in it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Finding
from mtbflint.model.claim import Claim, is_placeholder
from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.messages import say, translated
from mtbflint.model.names import synonyms_of
from mtbflint.model.schema import is_users_own, question
from mtbflint.model.settings import Settings
from mtbflint.model.spelling import letters_of
from mtbflint.rulekit.asking import Question
from mtbflint.rulekit.rulebook import built_in
from mtbflint.wording import letter_frame, replies, requirement_reasons
from mtbflint.wording.redaction import Secrets, vendor_key
from mtbflint.wording.replies import Reply
from mtbflint.wording.suggested_settings import can_settle

_ABOUT_THE_PRODUCT = ("other.", "scope.function", "scope.capacity")
_BYPASS, _REPAIR = "scope.bypass", "other.mttr"
_FALLBACK = say("Do you have figures for this product on other terms? If so, please send them all.")
_TRAVEL = say("Does the repair time include travel to the site, and the wait for parts?")


class Asked(NamedTuple):
    text: Question
    decisive: bool
    reply: Reply = Reply()


class Inquiry(NamedTuple):
    """The questions that some of a vendor's products have in common."""

    claims: list[ClaimResult]
    questions: list[Asked]


class Request(NamedTuple):
    """What a letter asks about one product, for the first sheet of its workbook."""

    claim: Claim
    figure: Claim  # the one that is quoted, which may be a further one
    product: str
    quoted: list[str]
    questions: list[tuple[int, Asked]]  # each with its number in the letter
    closing: list[str]
    withheld: frozenset[str]  # the claim's keys that its vendor must not see
    language: Language = ENGLISH


class Letter(NamedTuple):
    reader: str
    settings: Settings
    inquiries: list[Inquiry]
    to_observer: bool
    secret_sources: frozenset[str]  # the ids of the claims whose source names a rival
    language: Language = ENGLISH

    @property
    def claims(self) -> list[ClaimResult]:
        return list({c.id: c for inquiry in self.inquiries for c in inquiry.claims}.values())

    def products(self, claims: list[ClaimResult]) -> list[str]:
        """An observer watches several makers' products."""
        given = ((r.vendor, r.product) if self.to_observer else (r.product,) for r in claims)
        names = (" ".join(each for each in parts if not is_placeholder(each)) for parts in given)
        return list(dict.fromkeys(name or say("product") for name in names))

    @property
    def buying(self) -> str:
        return letter_frame.buying(self.settings)

    @property
    def greeting(self) -> str:
        if is_placeholder(self.reader):
            return say("Dear Sir or Madam,")
        return say("Dear {vendor} team,", vendor=self.reader)

    @property
    def needs_checklist(self) -> bool:
        return any(asked.text.cells for inquiry in self.inquiries for asked in inquiry.questions)

    def quoted(self, result: ClaimResult) -> list[str]:
        """The sentences that say which figure the questions are about."""
        if result.observer and not self.to_observer:  # the figure is not the maker's
            return []
        [product] = self.products([result])
        return letter_frame.quoted(result.claim, product, result.id not in self.secret_sources)

    @property
    def requests(self) -> dict[str, Request]:
        """By claim. An observer's claim has none, as a workbook comes back as the vendor's word."""
        asked = [(each.claims, question) for each in self.inquiries for question in each.questions]
        return {
            result.id: Request(
                replace(result.every_figure[0], alternatives=tuple(result.every_figure[1:])),
                result.claim,
                self.products([result])[0],
                self.quoted(result),
                [(n, q) for n, (on, q) in enumerate(asked, 1) if any(c is result for c in on)],
                letter_frame.closing(self.settings),
                frozenset(["source"] if result.id in self.secret_sources else []),
                self.language,
            )
            for result in self.claims
            if not result.observer
        }


def heading(decisive: bool) -> str:
    return say("Needed for our decision") if decisive else say("Helpful to know")


class Open(NamedTuple):
    """A question as a finding or an obstacle to a lead put it."""

    key: str
    asked: Asked
    rule: str = ""


def _urgency(finding: Finding) -> tuple[bool, bool, bool]:
    """Failures first, and the method before all, as every other question turns on it."""
    return finding.level != "fail", finding.key != "method", finding.kind == "weakness"


def _asked(claim: Claim, key: str, kind: str, text: str, decisive: bool) -> Asked:
    typed = text if isinstance(text, Question) else Question(text)
    return Asked(typed, decisive, replies.to_question(claim, key, kind, text))


def _plain(claim: Claim, key: str, decisive: bool = False) -> Asked:
    """The schema's own question on a key."""
    return _asked(claim, key, "undisclosed", question(key), decisive)


def open_questions(analysis: Analysis) -> dict[str, list[Open]]:
    """By claim, the most urgent first. What the buyer can settle is left out."""
    comparison = analysis.comparison
    claims = {result.id: result.claim for result in comparison.claims}
    with_field_data = {r.id for r in comparison.claims if any(f.is_field for f in r.unused)}
    raised: dict[str, list[Open]] = {}
    for name, rulings in analysis.rulings.items():
        for need, ruling in zip(comparison.settings.requires, rulings, strict=True):
            if ruling.status == "not_shown" and "unread" not in ruling.doubts:
                text = requirement_reasons.question(need, ruling)
                reply = replies.to_requirement(claims[name], need, ruling)
                key = need.key if need.is_on_figure else f"other.{need.key}"
                raised.setdefault(name, []).append(Open(key, Asked(Question(text), True, reply)))
    for finding in sorted((f for f in comparison.findings if f.counts), key=_urgency):
        decisive = finding.level == "fail" or finding.kind != "weakness"
        for name, text in () if _is_buyers(finding) else finding.asks.items():
            asked = _asked(claims[name], finding.key, finding.kind, text, decisive)
            if not (asked.reply.figure == "field_data" and name in with_field_data):
                raised.setdefault(name, []).append(Open(finding.key, asked, finding.rule))
    for group in comparison.sets:
        for key, text, rule, whose in (each for bar in group.bars for each in bar.questions):
            claim = claims[name := whose or group.ahead or ""]
            kind = "weakness" if key in claim.answers else "undisclosed"
            raised.setdefault(name, []).append(
                Open(key, _asked(claim, key, kind, text, True), rule)
            )
    return raised


def _is_buyers(finding: Finding) -> bool:
    return finding.kind == "undisclosed" and bool(finding.problem) and can_settle(finding)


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
            reply = earlier.reply if earlier.reply.keys else new.reply
            questions[index] = Asked(wider.text, earlier.decisive or new.decisive, reply)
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


def _eased(comparison: Comparison) -> Iterator[tuple[str, Open]]:
    """A silence that one observer's claims share is only a note, but its answer still helps."""
    for f in comparison.findings:
        is_eased = f.level == "note" and f.kind == "undisclosed"
        if is_eased and f.problem and f.problem.bars_lead is False:
            for name, text in f.asks.items():
                yield name, Open(f.key, _asked(f.problem.claims[0], f.key, f.kind, text, False))


def _helpful(claim: Claim, settings: Settings, asked: set[str]) -> Iterator[Open]:
    """What no finding asks for, but a buyer wants to know. `asked` are the keys that one does."""
    function = claim.scope.function
    # Silence on the bypass draws no finding while nobody credits it, but every UPS has one.
    is_ups = function and synonyms_of(settings.synonyms).is_kind_of(function, "UPS")
    if is_ups and claim.scope.bypass is None and not claim.unread_on(_BYPASS):
        yield Open(_BYPASS, _plain(claim, _BYPASS))
    for key in ("other.warranty", _REPAIR):
        if not (claim.text(key) or claim.unread_on(key)):
            if key not in asked:
                yield Open(key, _plain(claim, key))
            if key == _REPAIR:
                yield Open(key, Asked(Question(_TRAVEL), False))


def _guarded(each: Open, reader: ClaimResult, secrets: Secrets, language: Language) -> Asked:
    key, asked, rule = each
    unchecked = rule and rule not in built_in().rules
    if any(
        secrets.leak(text, reader) or (unchecked and secrets.quotes_a_rival(text, reader))
        for text in {asked.text, translated(asked.text, language)}
    ):
        if key.startswith(("scope.", "other.")) and question(key):
            return _plain(reader.claim, key, asked.decisive)
        return Asked(Question(_FALLBACK), asked.decisive)
    return asked


def letters(analysis: Analysis) -> list[Letter]:
    comparison = analysis.comparison
    raised, secrets = open_questions(analysis), Secrets(comparison)
    language = analysis.report.language(comparison)
    for name, each in _eased(comparison):
        raised.setdefault(name, []).append(each)
    by_reader: dict[tuple[bool, str], list[tuple[ClaimResult, list[Asked]]]] = {}
    for result in comparison.judged:
        distinct: dict[bool, list[Asked]] = {}
        found = raised.get(result.id, [])
        keys = {each.key for each in found}
        for each in (*found, *_helpful(result.claim, comparison.settings, keys)):
            own = distinct.setdefault(_is_for_observer(result, each.key), [])
            _add(own, _guarded(each, result, secrets, language))
        for observed, questions in distinct.items():
            reader = letters_of(result.observer or "") if observed else vendor_key(result)
            by_reader.setdefault((observed, reader), []).append((result, questions))
    return [
        Letter(
            (observed and own[0][0].observer) or own[0][0].vendor,
            comparison.settings,
            _inquiries(own),
            observed,
            frozenset(r.id for r, _ in own if secrets.in_source(r)),
            language,
        )
        for (observed, _), own in by_reader.items()
    ]
