"""Invented PDFs that hold more than they show. Each shows an MTBF of 500,000 hours."""

from support import put

LABEL, OLD, NEW = "BT /F 10 Tf 50 700 Td (MTBF) Tj ET ", "900,000 h", "500,000 h"
PATCH = "198 696 80 14 re f "
RECT = "/Rect[198 696 278 710]"
PICTURE = "BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID FF> EI"


def text(words, x=200, y=700, before=""):
    return f"q BT /F 10 Tf {before} {x} {y} Td ({words}) Tj ET Q "


def built(content, *notes, page="", look="", inherit=False, name="shown.pdf"):
    """One page. Its notes are objects 7 and up, and `look` is what object 5 draws."""
    fonts = "<</Font<</F 4 0 R/B<</Subtype/Type1/BaseFont/Helvetica-Bold>>>>"
    states = "/ExtGState<</Half<</ca 0.4>>/Tint<</BM/Multiply>>>>"
    shared = f"/MediaBox[0 0 595 842]/Resources{fonts}{states}/XObject<</X 5 0 R>>>>"

    def listed(*marks):
        own = (f"{7 + at} 0 R" for at, note in enumerate(notes) if any(m in note for m in marks))
        return " ".join(own)

    def stream(data, keys=""):
        return f"<<{keys}/Length {len(data)}>>stream\n{data}\nendstream"

    objects = [
        f"<</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[{listed('/FT')}]>>"
        "/OpenAction<</S/JavaScript/JS(for(;;);)>>>>",
        f"<</Type/Pages/Count 1/Kids[3 0 R]{shared * inherit}>>",
        f"<</Type/Page/Parent 2 0 R{shared * (not inherit)}{page}/Contents 6 0 R"
        f"/Annots[{listed('/Subtype')}]>>",
        # Its ~ is a 5, so a page that loses this font loses its figure.
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding<</Differences[126/five]>>>>",
        stream(look, f"/Subtype/Form/BBox[0 0 80 14]/Resources{fonts}>>"),
        stream(content),
        *(f"<<{note}>>" for note in notes),
    ]
    body = "".join(f"{number} 0 obj\n{each}\nendobj\n" for number, each in enumerate(objects, 1))
    return put(name, f"%PDF-1.7\n{body}trailer <</Root 1 0 R>>\n%%EOF".encode())


def elsewhere(before="", x=50, y=600):
    return LABEL + text(NEW) + text(f"MTBF {OLD}", x, y, before)


SHOWN, WITHDRAWN = LABEL + text(NEW), LABEL + text(OLD)
CORRECTED = WITHDRAWN + text(NEW, 260)
DRAWN = f"{RECT}/AP<</N 5 0 R>>"
FIELD = "/FT/Tx/T(mtbf)"
# Each with the words of the remark that it draws, if any.
PDFS = {
    "off the page": (lambda: built(elsewhere(x=-400)), "hidden"),
    "cropped": (lambda: built(elsewhere(y=50), page="/CropBox[0 100 595 842]"), "hidden"),
    "clipped": (lambda: built(SHOWN + "0 0 9 9 re W n " + text(f"MTBF {OLD}", y=600)), "hidden"),
    "white on white": (lambda: built(elsewhere("1 g")), "hidden"),
    "black on black": (lambda: built("40 590 200 30 re f " + elsewhere()), "hidden"),
    "invisible": (lambda: built(elsewhere("3 Tr")), "hidden"),
    "tiny": (lambda: built(elsewhere("/F 0.5 Tf")), "hidden"),
    "painted over": (lambda: built(f"{WITHDRAWN} q 1 g {PATCH} Q {text(NEW)}"), "hidden"),
    "a row painted afresh": (
        lambda: built(f"{WITHDRAWN} q 1 g 40 696 300 14 re f Q {SHOWN}"),
        "hidden",
    ),
    "a pasted picture": (
        lambda: built(f"{WITHDRAWN} q 80 0 0 14 198 696 cm {PICTURE} Q {text(NEW)}"),
        "hidden",
    ),
    "a patch in a form": (
        lambda: built(
            f"{WITHDRAWN} 1 0 0 1 198 696 cm /X Do",
            look="1 g 0 0 80 14 re f 0 g " + text(NEW, 2, 4),
        ),
        "hidden",
    ),
    "struck by a line": (lambda: built(CORRECTED + "199 703 m 246 703 l S"), "struck"),
    "struck by a bar": (lambda: built(CORRECTED + "199 702.5 46 0.6 re f"), "struck"),
    "struck on a turned page": (
        lambda: built(f"0 1 -1 0 800 0 cm {CORRECTED} 199 703 m 246 703 l S", page="/Rotate 90"),
        "struck",
    ),
    "struck by a note": (
        lambda: built(
            CORRECTED, f"/Subtype/StrikeOut{RECT}/QuadPoints[198 710 247 710 198 696 247 696]"
        ),
        "struck",
    ),
    "a typed correction": (
        lambda: built(
            WITHDRAWN,
            f"/Subtype/FreeText{DRAWN}/Contents({NEW})",
            look="1 g 0 0 80 14 re f 0 g " + text(NEW, 2, 4),
        ),
        "typed on",
    ),
    "a field": (
        lambda: built(LABEL, f"/Subtype/Widget{FIELD}{DRAWN}/V(500000)", look=text(NEW, 2, 4)),
        "filled fields",
    ),
    "a field not yet drawn": (
        lambda: built(LABEL, f"/Subtype/Widget{FIELD}{RECT}/V({NEW})"),
        "filled fields",
    ),
    "a field's parent with a newer value": (
        lambda: built(
            LABEL,
            f"/Subtype/Widget{DRAWN}/Parent 8 0 R",
            f"{FIELD}/V({NEW})/Kids[7 0 R]",
            look=text(OLD, 2, 4),
        ),
        "filled fields",
    ),
    "a field only for print": (
        lambda: built(
            SHOWN,
            f"/Subtype/Widget{FIELD}{DRAWN}/F 36/V({OLD})",
            look="1 g 0 0 80 14 re f 0 g " + text(OLD, 2, 4),
        ),
        "",
    ),
    "a comment": (lambda: built(SHOWN, f"/Subtype/Text{RECT}/Contents(Was {OLD})"), "comment"),
    "a note, and inherited fonts": (
        lambda: built(LABEL + text("~00,000 h"), f"/Subtype/Square{DRAWN}", inherit=True),
        "",
    ),
    "a font that names no letters": (
        lambda: built(SHOWN + text(r"\004\005\006" * 40, 50, 600)),
        "font that cannot be read",
    ),
    "a scan": (
        lambda: built(f"q 595 0 0 842 0 0 cm {PICTURE} Q 3 Tr {SHOWN}"),
        "(OCR)",
    ),
    "a slanted watermark": (
        lambda: built(SHOWN + "BT /F 30 Tf .8 .6 -.6 .8 180 670 Tm (2026 1111) Tj ET"),
        "",
    ),
    "an upright watermark": (lambda: built(SHOWN + text("2026", 140, 700, ".9 g /F 60 Tf")), ""),
    "an underline": (lambda: built(SHOWN + "199 698.5 m 246 698.5 l S"), ""),
    "a rule across the table": (lambda: built(SHOWN + "20 703 m 570 703 l S"), ""),
    "a tint": (lambda: built(f"{SHOWN} /Half gs 1 1 0 rg {PATCH}"), ""),
    "a highlighter": (lambda: built(f"{SHOWN} /Tint gs 1 1 0 rg {PATCH}"), ""),
    "a frame": (lambda: built(SHOWN + "198 696 80 14 re S"), ""),
    "a fill that is clipped away": (lambda: built(f"{SHOWN} 0 0 9 9 re W n 1 g {PATCH}"), ""),
    "white on a bar": (lambda: built(f"40 690 300 30 re f 1 g {SHOWN}"), ""),
    "white on a thick line": (lambda: built(f"30 w 40 703 m 340 703 l S 1 g {SHOWN}"), ""),
    "a mark that is barely raised": (
        lambda: built("BT /F 10 Tf 50 700 Td (MTBF (hours): 500000) Tj /F 9 Tf .8 Ts (2) Tj ET"),
        "",
    ),
    "a bold mark": (
        lambda: built("BT /F 10 Tf 50 700 Td (MTBF (hours): 500000) Tj /B 10 Tf (2) Tj ET"),
        "",
    ),
    "a number drawn in pieces": (
        lambda: built(LABEL + "BT /F 10 Tf 200 700 Td (5) Tj (00,0) Tj (00 h) Tj ET"),
        "",
    ),
}
