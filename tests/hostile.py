"""Claims with markup, template syntax and very long names in every field that takes text."""

from support import field, prediction, write

MARKUP = "<script>alert(1)</script><img src=x onerror=alert(1)>[a](javascript:alert(1)) | **b** `c`"
TEMPLATE = "{{ 7*7 }} {% raw %} \" ' --> ]]> ::error::x %0A"
LONG = "W" * 300


def write_hostile(folder="claims"):
    keys = ("source", "notes", "vendor", "product", "other__tco", "scope__function")
    marked = dict.fromkeys(keys, f"{MARKUP} {TEMPLATE}")
    waiver = {"rule": "lag", "key": "sample", "reason": f"{MARKUP}\n# {TEMPLATE}", "by": MARKUP}
    write(
        field(**marked, id=MARKUP, scope__includes=[MARKUP, LONG], sample__lag=None),
        field(**dict.fromkeys(keys, LONG), id=LONG, conditions__other={MARKUP: TEMPLATE}),
        prediction(prediction__standard=MARKUP, source="javascript:alert(1)", rejected=MARKUP),
        prediction(conditions__environment=MARKUP, alternatives=[{"fit": 9}]),
        f"vendor: V\nproduct: P\n'{MARKUP}': 1",
        folder=folder,
        settings={"title": MARKUP + LONG, "fleet": 3, "waivers": [waiver]},
    )
    return folder
