"""Invented Word documents and web pages that hold more than they show."""

import zipfile
from email.message import EmailMessage

from intake.sheet_support import docx, paragraph, word_table

from support import put

PLAIN, WARM = {"mtbf": 500_000}, {"mtbf": 500_000, "celsius": 40}
AT_LEAST = {"mtbf": 500_000, "bound": "min"}
SPACE = "http://purl.oclc.org/ooxml/wordprocessingml/main"  # that of Strict Open XML


def word(body, **parts):
    """A Strict document under an unusual name. Its tags are given without their prefix."""

    def links(*pairs):
        own = (f'<Relationship Id="{k}" Type="http://x/{k}" Target="{to}"/>' for k, to in pairs)
        return f"<Relationships>{''.join(own)}</Relationships>"

    with zipfile.ZipFile("strict.docx", "w") as archive:
        outer = ("officeDocument", "/word/document2.xml"), ("extended-properties", "app.xml")
        archive.writestr("_rels/.rels", links(*outer))
        archive.writestr("app.xml", "<Properties><Company>Quillon Power</Company></Properties>")
        archive.writestr("word/_rels/document2.xml.rels", links(*((k, f"{k}.xml") for k in parts)))
        for name, xml in {"document2": f"<body>{body}</body>", **parts}.items():
            archive.writestr(f"word/{name}.xml", f'<part xmlns="{SPACE}">{xml}</part>')
    return "strict.docx"


def run(text, looks=""):
    return f"<r><rPr>{looks}</rPr><t>{text}</t></r>"


def p(*pieces):
    return f"<p>{''.join(each if each[0] == '<' else run(each) for each in pieces)}</p>"


def cell(text, settings=""):
    return f"<tc><tcPr>{settings}</tcPr>{text if text[0] == '<' else p(text)}</tc>"


def table(*rows):
    cells = ("".join(each if each[0] == "<" else cell(each) for each in row) for row in rows)
    return f"<tbl>{''.join(f'<tr>{row}</tr>' for row in cells)}</tbl>"


def style(name, looks, base=""):
    return f'<style styleId="{name}"><basedOn val="{base}"/><rPr>{looks}</rPr></style>'


def corrected(looks, **parts):
    return word(p("MTBF: ", run("900,000 h ", looks), "500,000 h"), **parts)


RAISED, STYLED = '<vertAlign val="superscript"/>', '<rStyle val="a"/>'
HEADS, ITEM = ("Model", "MTBF", "Service life"), '<pPr><numPr><numId val="1"/></numPr></pPr>'
BOX = f"<txbxContent>{p('MTBF: 500,000 h')}</txbxContent>"
# Each with its one figure, and the words of the remark that it draws.
WORD = {
    "hidden": (lambda: corrected("<vanish/>"), PLAIN, "hidden"),
    "white": (lambda: corrected('<color val="FFFFFF"/>'), PLAIN, "hidden"),
    "struck twice": (lambda: corrected("<dstrike/>"), PLAIN, "struck"),
    "struck by a style's base": (
        lambda: corrected(STYLED, styles=style("a", "", "b") + style("b", "<strike/>", "a")),
        PLAIN,
        "struck",
    ),
    "not struck": (lambda: word(p(run("MTBF: 500,000 h", '<strike val="0"/>'))), PLAIN, ""),
    "hidden by two styles, and so shown": (
        lambda: word(
            p('<pPr><pStyle val="a"/></pPr>', run("MTBF: 500,000 h", STYLED)),
            styles=style("a", "<vanish/>"),
        ),
        PLAIN,
        "",
    ),
    "white on a fill": (
        lambda: word(
            table(
                [cell(p(run("MTBF", '<color val="FFFFFF"/>')), '<shd fill="003366"/>'), "500,000 h"]
            )
        ),
        PLAIN,
        "",
    ),
    "tracked changes": (
        lambda: word(
            p(f"<moveFrom>{run('MTBF: 900,000 h')}</moveFrom>")
            + p("MTBF: ", f"<del>{run('9')}</del><ins>{run('5')}</ins>", "00,000 h")
            + table(["<trPr><del/></trPr>", "MTBF", "800,000 h"])
        ),
        PLAIN,
        "",
    ),
    "a comment": (
        lambda: word(p("MTBF: 500,000 h"), comments=f"<comment>{p('Was 900,000 h')}</comment>"),
        PLAIN,
        "comment",
    ),
    "a field's code": (
        lambda: word(
            p(
                "MTBF: ",
                '<r><fldChar fldCharType="begin"/></r>',
                "9",
                '<r><fldChar fldCharType="separate"/></r>',
                "500,000 h",
                '<r><fldChar fldCharType="end"/></r>',
            )
        ),
        PLAIN,
        "",
    ),
    "a mark by its style": (
        lambda: word(p("MTBF (hours): 500000", run("1", STYLED)), styles=style("a", RAISED)),
        PLAIN,
        "",
    ),
    "a power by its position": (
        lambda: word(p("MTBF: 5 x 10", run("5", '<position val="6"/>'), " h")),
        PLAIN,
        "",
    ),
    "a footnote": (
        lambda: word(
            p("MTBF: 500,000 h", '<r><footnoteReference id="7"/></r>'),
            footnotes=f'<footnote id="7">{p("At 40 °C")}</footnote>',
        ),
        WARM,
        "",
    ),
    "notes in a list": (
        lambda: word(
            p("MTBF: 500,000 h", run("2", RAISED)) + p(ITEM, "At 25 °C") + p(ITEM, "At 40 °C"),
            numbering='<abstractNum abstractNumId="0"><lvl><start val="1"/><numFmt val="decimal"/>'
            '</lvl></abstractNum><num numId="1"><abstractNumId val="0"/></num>',
        ),
        WARM,
        "",
    ),
    "a symbol": (
        lambda: word(p("MTBF ", '<r><sym font="Symbol" char="F0B3"/></r>', " 500,000 h")),
        AT_LEAST,
        "",
    ),
    "the Symbol font": (
        lambda: word(p("MTBF ", run("³", '<rFonts ascii="Symbol"/>'), "500,000 h")),
        AT_LEAST,
        "",
    ),
    "a cell in a control": (
        lambda: word(table(HEADS, ["QX-100", f"<sdt>{cell('500,000 h')}</sdt>", "90,000 h"])),
        PLAIN,
        "",
    ),
    "a row that starts late": (
        lambda: word(table(HEADS, ['<trPr><gridBefore val="1"/></trPr>', "500,000 h", "90,000 h"])),
        PLAIN,
        "",
    ),
    "merged rows": (
        lambda: word(
            table(
                ["Fan life", "90,000 h", cell("40 °C", '<vMerge val="restart"/>')],
                ["MTBF", "500,000 h", cell("25 °C", "<vMerge/>")],
            )
        ),
        WARM,
        "",
    ),
    "a nested table": (
        lambda: word(table([cell(table(HEADS, ["QX-100", "500,000 h", "90,000 h"])), "Picture"])),
        PLAIN,
        "",
    ),
    "a text box": (
        lambda: word(
            p(
                "Weight: 2 kg",
                f"<r><AlternateContent><Choice>{BOX}</Choice>"
                f"<Fallback>{BOX.replace('500', '900')}</Fallback></AlternateContent></r>",
            )
        ),
        PLAIN,
        "",
    ),
    "a header, and one that is switched off": (
        lambda: word(
            '<sectPr><headerReference id="on"/><headerReference type="first" id="off"/></sectPr>',
            on=p("MTBF: 500,000 h"),
            off=p("MTBF: 900,000 h"),
        ),
        PLAIN,
        "",
    ),
    "the usual format": (
        lambda: docx(paragraph("QX-100") + word_table(("MTBF", "5 x 10^{5} h"))),
        PLAIN,
        "",
    ),
}


def page(body, css=""):
    return put("page.html", f"<!doctype html><style>{css}</style>{body}".encode())


def archive(body, css):
    message = EmailMessage()
    link = '<link rel="stylesheet" href="https://quillon.example/a.css">'
    message.set_content(link + body, "html", "shift_jis", "quoted-printable")
    message.add_related(css, "css", headers=["Content-Location: https://quillon.example/a.css"])
    return put("page.mht", bytes(message))


def declared(charset, text, saved_as=None):
    return put(
        "page.html", f'<html><meta charset="{charset}"><p>{text}'.encode(saved_as or charset)
    )


def rival(opening, css=""):
    return lambda: page(f"{opening}MTBF: 900,000 h</div><p>MTBF: 500,000 h", css)


def boxes(*texts, opening="<div>"):
    return f"{opening}{''.join(f'<div>{text}</div>' for text in texts)}</div>"


def styled(body, css=""):
    return lambda: page(body, css)


OLD, FLEX = "<div class=old>", '<div style="display:flex">'
GRID = ("Model", "MTBF", "Service life", "QX-100", "500,000 h", "90,000 h")
WEB = {
    "hidden": (rival("<div hidden>"), PLAIN, "hidden"),
    "hidden, and left open": (rival("<div hidden><p><b>"), PLAIN, "hidden"),
    "not displayed": (rival('<div style="DISPLAY : none">'), PLAIN, "hidden"),
    "invisible": (rival(OLD, "div.old {visibility: hidden}"), PLAIN, "hidden"),
    "off the screen": (rival(OLD, ".old {position: absolute; left: -999em}"), PLAIN, "hidden"),
    "white": (rival(OLD, ".old {color: #FFF}"), PLAIN, "hidden"),
    "the colour of its ground": (
        rival(OLD, ".old {color: rgb(0, 0, 128); background: navy}"),
        PLAIN,
        "hidden",
    ),
    "shrunk": (rival(OLD, ".old {transform: scale(0)}"), PLAIN, "hidden"),
    "for a phone": (
        rival(OLD, ".old {display: none} @media (max-width: 600px) {.old {display: block}}"),
        PLAIN,
        "hidden",
    ),
    "the important rule wins": (
        rival('<div class=old style="display: block">', ".old {display: none !important}"),
        PLAIN,
        "hidden",
    ),
    "struck": (rival(OLD, ".new, .old {text-decoration: red line-through}"), PLAIN, "struck"),
    "hidden only in print": (
        styled("<p>MTBF: 500,000 h", "@media print {p {display: none}}"),
        PLAIN,
        "",
    ),
    "a tab": (styled("<div role=tabpanel hidden>MTBF: 500,000 h</div>"), PLAIN, ""),
    "white on a fill": (
        styled("<p>MTBF: 500,000 h", "p {color: #fff; background: navy}"),
        PLAIN,
        "",
    ),
    "a struck cell keeps its column": (
        styled(
            "<table><tr><td>Model<td>Service life<td>MTBF"
            "<tr><td>QX-100<td class=old>90,000 h<td>500,000 h</table>",
            ".old {text-decoration: line-through}",
        ),
        PLAIN,
        "struck",
    ),
    "a raised mark": (
        styled(
            "<p>MTBF: 500,000 h<i>2</i><ol><li>At 25 °C<li>At 40 °C</ol>",
            "i {vertical-align: super}",
        ),
        WARM,
        "",
    ),
    "a mark in an element": (styled("<p>MTBF (hours): 500000<span>1</span>"), PLAIN, ""),
    "a power": (
        styled("<p>MTBF: 5 x 10<i>5</i> h", "i {position: relative; top: -.5em}"),
        PLAIN,
        "",
    ),
    "a bold number": (styled("<p>MTBF: <b>500</b>,000 h"), PLAIN, ""),
    "a sign from a style": (
        styled("<p>MTBF: <b>500,000 h</b>", "b:before {content: '\\2265'}"),
        AT_LEAST,
        "",
    ),
    "a filled field": (styled('<p>MTBF (hours): <input value="500000">'), PLAIN, ""),
    "rows of boxes": (
        styled(boxes(*GRID[:3], opening=FLEX) + boxes(*GRID[3:], opening=FLEX)),
        PLAIN,
        "",
    ),
    "rows without their styles": (styled(boxes(*GRID[:3]) + boxes(*GRID[3:])), PLAIN, ""),
    "a grid": (
        styled(
            boxes(*GRID, opening="<div id=g>"),
            "#g {display: grid; grid-template-columns: 9em repeat(2, minmax(0, 1fr))}",
        ),
        PLAIN,
        "",
    ),
    "cards": (
        styled(FLEX + boxes("500,000 h", "MTBF") + boxes("90,000 h", "Service life") + "</div>"),
        PLAIN,
        "",
    ),
    "a table beside its label": (
        styled("<table><tr><td>MTBF<td><table><tr><td>40 °C<td>500,000 h</table></table>"),
        WARM,
        "",
    ),
    "boxes in a cell": (
        styled(
            "<table><tr><td>Model<td>MTBF<tr><td>QX-100<td>" + boxes("500,000", "h", opening=FLEX)
        ),
        PLAIN,
        "",
    ),
    "a unit in small raised letters": (styled("<p>MTBF: 500,000<sup>hours</sup>"), PLAIN, ""),
    "a frame": (styled('<p>QX-100<iframe srcdoc="MTBF: 500,000 h"></iframe>'), PLAIN, ""),
    "Shift_JIS": (lambda: declared("Shift_JIS", "MTBF: ≧500,000 h (40℃)"), WARM | AT_LEAST, ""),
    "an outdated charset": (lambda: declared("gb2312", "MTBF: ≥500,000 h", "utf-8"), AT_LEAST, ""),
    "an archive": (
        lambda: archive(
            f"{OLD}MTBF: 900,000 h</div><p>MTBF: ≧500,000 h{' ' * 99}(40℃)", ".old {display: none}"
        ),
        WARM | AT_LEAST,
        "hidden",
    ),
}
