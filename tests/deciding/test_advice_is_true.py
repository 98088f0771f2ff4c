"""Each sentence of the advice is borne out by the JSON of the same report, and by nothing else.

A sentence that no pattern here knows fails the test, so new advice cannot go unchecked.
"""

import random
import re
from collections import Counter
from itertools import product

import pytest
from purchases import concluded, reported, sheet

from support import counts, field

UNPRICED, PURCHASES = 120, 200
WHO = r"[A-H](?:, [A-H])*(?: and (?:[A-H]|\d+ more))?|All \d claims"
TIMES = r"(?:at least )?[\d.,]+(?: to [\d.,]+)? times"
CHECKS = {}


def checks(pattern):
    def register(check):
        CHECKS[pattern.format(who=f"({WHO})", times=f"({TIMES})")] = check
        return check

    return register


def random_claim(draw, kinds):
    kind = draw.choice(kinds)
    if kind == "bare":
        return {"mtbf": "500,000 h"}
    if kind == "sheet":
        hours, load = draw.choice([200_000, 450_000, 900_000]), draw.choice(["50%"] * 3 + ["10%"])
        return sheet(hours, draw.choice([40, 40, 40, 25, None]), conditions__load=load)
    units = 2_000_000 if kind == "vast" else draw.choice([20_000] * 6 + [3000, 60])
    rate = draw.choice([0.02, 0.021] if kind == "vast" else [0, 0.01, 0.01, 0.011, 0.03, 0.1])
    total = round(units * rate)
    changes = {"population__units": units, "failures__total": total}
    if kind in ("narrow", "counted"):
        changes |= counts(total // 2, total - total // 2)
    if kind == "narrow":
        changes |= {"failures__definition": {"type_1": "best_practice"}}
        changes |= {"failures__total": total // 2}
    if kind == "wide":
        changes["failures__definition"] = "all"
    if draw.random() < 0.12:
        changes["process__automated_tracking"] = "no"
    return field(**changes)


def random_purchase(seed):
    draw = random.Random(seed)
    mixes = ["plain", "plain", "plain wide", "plain wide narrow", "counted narrow", "vast"]
    kinds = draw.choice([*mixes, "bare", "sheet", "sheet plain"]).split()
    claims = [random_claim(draw, kinds) for _ in range(draw.randint(2, 7))]
    settings = {"fleet": draw.choice([5, 400])}
    if draw.random() < 0.4:
        terms = draw.choice([{}, {"temperature": 40}, {"basis": "best_practice"}])
        settings["requires"] = [{"mtbf": "400,000 h", **terms}]
    if seed >= UNPRICED:
        settings["costs"] = {"per_failure": "1,000 EUR", "period": "5 years"}
        claims = [c | {"other.price": f"{draw.choice([100, 110, 150, 900])} EUR"} for c in claims]
    return reported(*claims, settings=settings)


class Named:
    """A list of claims in the advice, which may end in "and 2 more"."""

    def __init__(self, text):
        self.ids = {} if text.startswith("All") else set(re.findall("[A-H]", text))
        self.ids = {each.lower() for each in self.ids}
        self.count = len(self.ids) + sum(map(int, re.findall(r"\d+", text)))

    def is_exactly(self, ids):
        return self.ids <= set(ids) and self.count == len(set(ids))


def rates(figures):
    return {name: each["failures"] / each["exposure_hours"] for name, each in figures.items()}


def measured(report):
    return rates({c["id"]: c["measured"] for c in report["claims"] if c["measured"]})


def wins(group):
    return {(d["better"], d["worse"]) for d in group["differences"] if d["significant"]}


def gap_holds(times, rate, better, worse):
    """The ratios come from the counts, and not from the report's own ratios."""
    numbers = [float(each.replace(",", "")) for each in re.findall(r"\d[\d.,]*", times)]
    ratios = [rate[w] / rate[b] if rate[b] else float("inf") for b, w in product(better, worse)]
    if times.startswith("at least"):
        return 1 <= numbers[0] <= min(ratios)
    return numbers[0] * 0.99 <= min(ratios) and max(ratios) <= numbers[-1] * 1.01


def groups_meant(report, prefix):
    """A statement is for all the claims unless it names a group, or follows one that does."""
    everyone = len(report["claims"])
    if not prefix and " one group" in report["conclusions"][0]["text"]:
        return report["sets"]
    return [each for each in report["sets"] if (len(each["claims"]) < everyone) == bool(prefix)]


GROUP = "(In one group, |In another, |)"


@checks(GROUP + "{who} fails less often than {who}, which fails? {times} as often")
def lead(report, prefix, better, worse, times):
    leader = better.lower()
    rivals = [
        set(group["claims"]) - {leader}
        for group in groups_meant(report, prefix)
        if group["leader"] == leader
    ]
    return any(
        Named(worse).is_exactly(each) and gap_holds(times, measured(report), [leader], each)
        for each in rivals
    )


@checks(GROUP + "{who} shows? {times} the failure rate of {who}, but doubts remain")
def unsettled_gap(report, prefix, worse, times, better):
    better, worse = Named(better).ids, Named(worse).ids
    shown = any(set(product(better, worse)) <= wins(g) for g in groups_meant(report, prefix))
    return shown and gap_holds(times, measured(report), better, worse)


@checks(GROUP + "{who} fails? {times} as often as {who}")
def earned_gap(report, prefix, worse, times, better):
    undercounted = {c for f in report["findings"] if f["rule"] == "process" for c in f["claims"]}
    is_fair = Named(worse).ids <= undercounted or not Named(better).ids & undercounted
    return is_fair and unsettled_gap(report, prefix, worse, times, better)


@checks("{who} also leads? (?:a group|groups)")
def further_leaders(report, who):
    return Named(who).ids <= {group["leader"] for group in report["sets"]}


@checks("{who} also fails? more often than a rival")
def further_losers(report, who):
    return Named(who).ids <= {worse for group in report["sets"] for _, worse in wins(group)}


@checks("MTBF should weigh( in this decision|, but only among claims that can be compared)")
def weighs(report, where):
    return any(group["leader"] for group in groups_meant(report, "only" in where))


@checks("(MTBF picks no winner, but it should weigh|Do not let MTBF decide yet)")
def no_winner(report, _):
    return any(map(wins, report["sets"])) and not any(g["leader"] for g in report["sets"])


@checks("MTBF should weigh only a little, as the gap is small")
def small(report):
    rate = measured(report)
    ratios = [rate[worse] / rate[better] for g in report["sets"] for better, worse in wins(g)]
    return max(ratios) < 1.1


@checks(r"Among your (\d+) units, the (?:widest )?gap comes to one failure in about ([\d,]+) years")
def rarity(report, units, years):
    rate = measured(report)
    widest = max(rate[worse] - rate[better] for g in report["sets"] for better, worse in wins(g))
    expected = 1 / (widest * 8760 * report["fleet"])
    return int(units) == report["fleet"] and abs(int(years.replace(",", "")) - expected) <= 0.51


@checks("(?:Give|Beyond that, give) (?:MTBF|the stated figures) (?:no|little) weight")
def no_weight(report):
    return not any(map(wins, report["sets"]))


@checks("Once failures are recounted alike, no claim leads")
def recount(report):
    return report["remedy"]["verdict"].startswith("comparable")


@checks(
    "Once failures are recounted alike, {who} has the lowest failure rate, and the rest fail "
    "{times} as often"
)
def recounted_lead(report, leader, times):
    rate = rates(report["remedy"]["restated"])
    rest = {claim["id"] for claim in report["claims"]} - {leader.lower()}
    return recount(report) and gap_holds(times, rate, [leader.lower()], rest)


@checks(
    "Once failures are recounted alike, no claim leads, but the counts for {who} show {times} the "
    "failure rate of {who}"
)
def recounted_gap(report, worse, times, better):
    rate = rates(report["remedy"]["restated"])
    return recount(report) and gap_holds(times, rate, Named(better).ids, Named(worse).ids)


def is_a_group(report, who, is_tested):
    named = Named(who or f"All {len(report['claims'])} claims")
    groups = (group for group in report["sets"] if named.is_exactly(group["claims"]))
    return any(bool(group["differences"]) == is_tested and not wins(group) for group in groups)


@checks("The gaps between the failure rates(?: of {who})? could be chance")
def chance(report, who):
    return is_a_group(report, who, is_tested=True)


@checks("The (?:compared figures|figures for {who}) are not counts of failures")
def uncounted(report, who):
    return is_a_group(report, who, is_tested=False)


def failures(report, kind):
    return [f for f in report["findings"] if (f["level"], f["kind"]) == ("fail", kind)]


@checks("Enter the prices")
def unpriced(report):
    return not prices(report)


@checks("The figures are not on like terms")
def unlike(report):
    return not report["sets"] and bool(failures(report, "mismatch"))


@checks("Too little is known of how the figures were obtained")
def unknown(report):
    return not report["sets"] and report["verdict"] == "undetermined"


@checks(r"(?:Each claim|The evidence for {who}) fails a check [\w ]*\(.*\)")
def unsound(report, who):
    weak = {claim for finding in failures(report, "weakness") for claim in finding["claims"]}
    return Named(who or f"All {len(report['claims'])} claims").is_exactly(weak)


def with_status(report, status):
    return {c["id"] for c in report["claims"] if c["requirements"][0]["status"] == status}


@checks("{who} (meets? it|falls? short|ha(?:s|ve) yet to show it)")
def standing(report, who, verb):
    status = {"m": "met", "f": "not_met", "h": "not_shown"}[verb[0]]
    return not concluded(report, "open_terms") and Named(who).is_exactly(
        with_status(report, status)
    )


@checks("No claim (?:has yet shown that it meets|is shown to meet) it")
def nobody(report):
    return not with_status(report, "met")


@checks("(Use|Do not use) MTBF as a pass mark(?: yet)?")
def pass_mark(report, verb):
    return bool(report["requires"]) and (verb != "Use") == bool(concluded(report, "open_terms"))


@checks("The claims differ in (.*), which a requirement leaves open")
def open_terms(report, terms):
    keys = {"load": "conditions.load", "temperature": "conditions.temperature"}
    keys |= {"a failure": "failures.definition", "obtained": "method"}
    used = [c["understood"][c["requirements"][0]["figure"] or 0] for c in report["claims"]]
    values = (
        {str(f[key]["value"]) for f in used if key in f}
        for word, key in keys.items()
        if word in terms
    )
    return min(map(len, values)) > 1


@checks(
    "(?:Decide on|Set that against|Settle those first, or decide on) warranty, repair time and "
    "price"
)
def closing(report):
    return len(set(prices(report).values())) < 2


def prices(report):
    given = ((claim["id"], claim["understood"][0]) for claim in report["claims"])
    return {name: own["other.price"]["value"] for name, own in given if "other.price" in own}


def cheapest_of(report, ids):
    own = {name: price for name, price in prices(report).items() if name in ids}
    return [name for name in own if own[name] == min(own.values())]


@checks("{who} ha(?:s|ve) the lowest price")
def cheapest(report, who):
    return Named(who).is_exactly(cheapest_of(report, prices(report)))


@checks("Of those that meet what you require, the lowest price is from {who}")
def cheapest_that_meets(report, who):
    return Named(who).is_exactly(cheapest_of(report, with_status(report, "met")))


def with_outcome(report, outcome):
    missing = with_status(report, "not_met") if report["requires"] else set()
    found = (each for each in concluded(report, "break_even") if each["outcome"] == outcome)
    return {each["claims"][1] for each in found} - missing


@checks("{who} (?:is worth its higher price|are worth their higher prices)")
def repays(report, who):
    return Named(who).is_exactly(with_outcome(report, "repays"))


@checks("Reliability cannot repay the higher prices? of {who}")
def does_not_repay(report, who):
    return Named(who).is_exactly(with_outcome(report, "does_not_repay"))


def short_advice(report):
    text = report["conclusions"][0]["text"]
    return re.sub(r"Maker (\w) Product \w", lambda match: match[1].upper(), text)


def test_each_statement_is_borne_out():
    used = Counter()
    for seed in range(PURCHASES):
        report = random_purchase(seed)
        advice = short_advice(report)
        for sentence in advice.removesuffix(".").split(". "):
            matches = ((re.fullmatch(pattern, sentence), c) for pattern, c in CHECKS.items())
            match, check = next((each for each in matches if each[0]), (None, None))
            if not match:
                pytest.fail(f"Seed {seed}: no check knows {sentence!r}")
            assert check(report, *match.groups()), (seed, sentence, advice)
            used[check] += 1
        leaders = {group["leader"] for group in report["sets"]} - {None}
        assert all(re.search(rf"\b{each.upper()}\b", advice) for each in leaders), (seed, advice)
        assert len(advice.split()) <= 110, (seed, advice)
    rare = {further_leaders, further_losers, cheapest_that_meets}  # each has a test of its own
    assert set(CHECKS.values()) - set(used) <= rare
