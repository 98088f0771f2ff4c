"""From a sheet's figures to short draft claims, with the sheet's own words beside each figure."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from mtbflint import words
from mtbflint.intake.datasheets.finder import Doubt, Figure, Found
from mtbflint.intake.imported import NewClaim
from mtbflint.intake.writing import claim_lines, comment
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.names import model_key
from mtbflint.model.schema import claim_field
from mtbflint.reading.claims import read_claims

MOST_DOUBTS = 8
_LONGEST_QUOTE = 300
GUESS = "A guess: correct it if it is wrong."
WORTH_ASKING = (
    *("method", "prediction.standard", "conditions.temperature"),
    *("conditions.environment", "conditions.load"),
)
_HEADING = (
    "Read from a data sheet by mtbflint import. Check each value against the sheet's own words, "
    "which stand above it, and then delete the draft line. Leave empty what the sheet does not say."
)


class ModelNeeded(Unreadable):
    """The sheet's figures differ by model, and the buyer must choose."""

    def __init__(self, message: str, models: Sequence[str]) -> None:
        super().__init__(message)
        self.models = models


class Identity(NamedTuple):
    vendor: str
    product: str
    guessed: Sequence[str]  # which of those two the buyer did not give
    name: str  # for the claim's file
    file: str
    sha256: str


def _on(page: int | None) -> str:
    return f"page {page}" if page else "the sheet"


def _quoted(each: Figure | Doubt) -> str:
    return f"{words.sentence(_on(each.page))}: {quote(each.passage, _LONGEST_QUOTE)}"


def _layers(figures: Sequence[Figure]) -> list[list[Figure]]:
    """An MTBF and an AFR on the same terms are one figure, said two ways."""
    layers: list[list[Figure]] = []
    for figure in figures:
        alike = [other for other in figures if other.terms == figure.terms]
        is_plain = len({other.kind for other in alike}) == len(alike)
        home = next((own for own in layers if is_plain and own[0].terms == figure.terms), None)
        if home:
            home.append(figure)
        else:
            layers.append([figure])
    return layers


def _answers(layers: Sequence[Sequence[Figure]]) -> dict[str, Any]:
    entries = [{f.kind: f.amount.written for f in own} | own[0].terms for own in layers]
    if not entries:
        return {"mtbf": ""}
    shared = layers[0][0].terms
    # An alternative inherits each term that it does not give.
    others = [
        {key: "unknown" for key in shared if key not in entry}
        | {key: text for key, text in entry.items() if key not in shared or shared[key] != text}
        for entry in entries[1:]
    ]
    return entries[0] | ({"alternatives": others} if others else {})


def _text(identity: Identity, figures: Sequence[Figure], doubts: Sequence[Doubt]) -> str:
    layers = _layers(figures)
    pages = [str(page) for page in dict.fromkeys(f.page for f in figures) if page]
    where = f", {'page' if len(pages) == 1 else 'pages'} {', '.join(pages)}" if pages else ""
    answers = dict.fromkeys(WORTH_ASKING, "") | _answers(layers)
    answers |= {"vendor": identity.vendor, "product": identity.product, "draft": "yes"}
    answers["source"] = f"{identity.file}{where} (SHA-256 {identity.sha256})"
    above = dict.fromkeys(identity.guessed, GUESS)
    above["alternatives"] = "Each further figure has the terms above, unless it gives its own."
    for number, layer in enumerate(layers):
        prefix = f"alternatives.{number - 1}." if number else ""
        above |= {prefix + figure.kind: _quoted(figure) for figure in layer}
    lines = []
    for key, line in claim_lines(answers, _HEADING):
        indent = line[: len(line) - len(line.lstrip())]
        # Never on the key's own line, where an answer typed at its end would be lost.
        if answers.get(key) == "" and (field := claim_field(key)):
            hint = f"Example: {field.examples[0]}" if field.examples else f"One of: {field.hint}"
            above[key], line = f"Not found. {hint}", line.removesuffix(' ""')
        lines += [*comment(above.get(key, ""), indent), line]
    if doubts:
        lines += ["", *comment("No figure was taken from these passages. Read them yourself.")]
        lines += (line for doubt in doubts[:MOST_DOUBTS] for line in comment(_quoted(doubt)))
    return "\n".join(lines) + "\n"


def _understood(figures: Sequence[Figure]) -> Iterator[str]:
    for figure in figures:
        terms = [text.replace("_", " ") for key, text in figure.terms.items() if key != "method"]
        label = "" if figure.kind == "fit" else f"{figure.kind.upper()} "
        model = [f"for {figure.model}"] if figure.model else []
        said = ", ".join([label + figure.amount.written, *terms, *model])
        yield f"{said} ({_on(figure.page)})" if figure.page else said


def new_claim(identity: Identity, figures: Sequence[Figure], doubts: Sequence[Doubt]) -> NewClaim:
    text = _text(identity, figures, doubts)
    if errors := read_claims(text.encode(), "claim.yaml").errors:
        raise Unreadable(f"What was found makes no claim: {errors[0].message}")
    none = "no MTBF could be read for certain" if doubts else "no MTBF was found"
    understood = list(_understood(figures)) or [f"It has no figure: {none}."]
    if identity.guessed:
        guesses = (f"{key} {quote(getattr(identity, key))}" for key in identity.guessed)
        understood.append(f"Guessed, so correct if wrong: {words.listing(guesses)}.")
    return NewClaim(identity.name, text, understood)


def by_model(found: Found, wanted: Sequence[str], product: str) -> dict[str, list[Figure]]:
    """The figures of each model asked for. The name is empty where all models are alike."""
    models = list(dict.fromkeys(figure.model for figure in found.figures if figure.model))
    own = {m: [f for f in found.figures if f.model in ("", m)] for m in models}
    alike = len({str([(f.kind, f.amount.written, f.terms) for f in fs]) for fs in own.values()}) < 2
    if not models or (alike and set(wanted) <= {"all"}):
        # The figures of one model must not pass for those of its whole series.
        only = len(models) == 1 and all(figure.model for figure in found.figures) and not product
        return {models[0] if only else "": own[models[0]] if models else found.figures}
    if "all" in wanted:
        return own
    names = {model_key(name): (name, model) for model in models for name in model.split(", ")}
    chosen = [names[key] for name in wanted or [product] if (key := model_key(name)) in names]
    if len(chosen) < max(1, len(wanted)):
        absent = words.listing(name for name in wanted if model_key(name) not in names)
        cause = (
            f"No figure is for {absent}. They are for" if absent else "The figures differ by model:"
        )
        raise ModelNeeded(
            f"{cause} {words.listing(models, 40)}. "
            "Choose one with --model NAME, or add --model all.",
            models,
        )
    return {name: own[model] for name, model in chosen}
