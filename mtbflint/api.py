"""The rule API: all that a rule may import. docs/api.md is its reference."""

from mtbflint import arithmetic, checklist, stats, units, words
from mtbflint.model.claim import Claim, field_claims
from mtbflint.model.habits import usually_idle, usually_wears
from mtbflint.model.messages import Key, Template, joined, say, say_count, sentences
from mtbflint.model.schema import label
from mtbflint.model.vocabulary import is_vague
from mtbflint.rulekit.asking import Question
from mtbflint.rulekit.context import Context, Threshold
from mtbflint.rulekit.mildness import is_ceiling, is_milder, spares
from mtbflint.rulekit.problems import (
    Level,
    Problem,
    Split,
    differ,
    ids,
    mismatch,
    most_wanted,
    undisclosed,
    weakness,
)
from mtbflint.rulekit.value_words import in_words, quotable
from mtbflint.values.credit_words import credits_in

__all__ = [
    "Claim",
    "Context",
    "Key",
    "Level",
    "Problem",
    "Question",
    "Split",
    "Template",
    "Threshold",
    "arithmetic",
    "checklist",
    "credits_in",
    "differ",
    "field_claims",
    "ids",
    "in_words",
    "is_ceiling",
    "is_milder",
    "is_vague",
    "joined",
    "label",
    "mismatch",
    "most_wanted",
    "quotable",
    "say",
    "say_count",
    "sentences",
    "spares",
    "stats",
    "undisclosed",
    "units",
    "usually_idle",
    "usually_wears",
    "weakness",
    "words",
]
