"""Every command and flag. A command's code is imported only when it runs."""

import argparse

from mtbflint.model.languages import LANGUAGES
from mtbflint.render import FORMATS
from mtbflint.version import __version__


def build_parser(first_word: str = "") -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="mtbflint",
        description="Tells you whether vendors' claims of MTBF (mean time between failures) "
        "can be fairly compared.",
        epilog="Start with mtbflint init. Status: 0 nothing failed, 1 a rule failed, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"mtbflint {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND")

    def command(name: str, module: str, text: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        added.set_defaults(handler=(module, f"run_{name}"))
        return added

    _check(command("check", "checking", "judge the claims in each folder"))
    _hook(command("hook", "hook", "check the purchases that a commit affects"))
    if first_word in ("check", "hook"):
        return parser  # these run at every commit, and need no other command
    questions = command("questions", "vendor_letters", "draft a letter to each vendor")
    _paths(questions)
    _judging(questions)
    _language(questions)
    questions.add_argument("--out", metavar="DIR", help="write one file for each letter into DIR")
    text = "write beside each letter a workbook for the answers"
    questions.add_argument("--workbooks", action="store_true", help=text)
    _force(questions)

    clause = command("clause", "tender_clause", "write your requirement as wording for a tender")
    clause.add_argument("folder", nargs="?", default="claims", metavar="FOLDER")
    clause.add_argument("-o", "--output", metavar="FILE", help="write it to FILE, as Markdown")
    _language(clause)
    _rule_folders(clause)
    _force(clause)

    init = command("init", "scaffolding", "start a procurement repository")
    init.add_argument("folder", nargs="?", default=".", metavar="FOLDER")
    init.add_argument(
        "--hook-repo", metavar="URL", help="have pre-commit install mtbflint from URL"
    )
    init.add_argument("--hook-rev", metavar="REV", help="the tag or commit to install from there")
    _force(init)
    new = command("new", "scaffolding", "write a draft claim to fill in")
    new.add_argument("file", metavar="FILE")
    new.add_argument(
        "--method", metavar="M", help="field_data, prediction, test, similar_item, model or target"
    )
    new.add_argument("--full", action="store_true", help="write every key")
    _force(new)

    _rule_folders(command("rules", "reference", "list the rules"))
    explain = command("explain", "reference", "explain one rule")
    explain.add_argument("rule", metavar="RULE")
    _rule_folders(explain)
    schema = command("schema", "reference", "print a JSON Schema")
    schema.add_argument("name", nargs="?", default="claim", choices=("claim", "settings", "report"))

    form = command("form", "vendor_form", "write the workbook that a vendor fills in")
    form.add_argument(
        "claim", nargs="?", metavar="CLAIM", help="a claim whose answers are filled in"
    )
    form.add_argument("-o", "--output", required=True, metavar="FILE.xlsx")
    _language(form)
    _force(form)
    _import(
        command(
            "import", "importing", "make claims from data sheets, a table of bids or a workbook"
        )
    )
    _measure(command("measure", "measuring", "write claims from field records"))
    return parser


def _import(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE", help="a PDF, HTML, docx, text, CSV or xlsx file")
    add("-o", "--output", required=True, metavar="PATH", help="FOLDER/, or CLAIM.yaml for one")
    add("--vendor", metavar="NAME", help="who makes the product on the data sheet")
    add("--product", metavar="NAME", help="the product on the data sheet")
    text = "the model whose figures to take, or all"
    add("--model", action="append", default=[], metavar="NAME", help=text)
    text = "which column of a table gives a key"
    add("--column", action="append", default=[], metavar="KEY=HEADER", help=text)
    text = "keep a cell that cannot be read as unread words, and take the rest"
    add("--partial", action="store_true", help=text)
    _force(parser)


def _force(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="overwrite files that exist")


def _language(parser: argparse.ArgumentParser) -> None:
    text = "what to write in (default: the language in mtbflint.yaml, or else en)"
    parser.add_argument("--language", type=str.lower, choices=list(LANGUAGES), help=text)


def _rule_folders(parser: argparse.ArgumentParser) -> None:
    text = "load more rules from DIR"
    parser.add_argument("--rules", action="append", default=[], metavar="DIR", help=text)


def _paths(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help="folders of claims, or claim files (default: claims)",
    )


def _judging(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--basis",
        help="recount on best-practice, load-drop, common, all or a claim's id (default: stated)",
    )
    add("--confidence", metavar="LEVEL", help="level of the ranges and tests (default: 95%%)")
    add("--select", action="append", default=[], metavar="RULES", help="run only these rules")
    add("--ignore", action="append", default=[], metavar="RULES", help="switch these rules off")
    _rule_folders(parser)
    add("--today", metavar="DATE", help="the date for waivers and the report")


def _gate(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--fail-on", choices=("fail", "warn", "never"), default="fail", help="what gives status 1")
    add("--strict", action="store_const", const="warn", dest="fail_on", help="--fail-on warn")


def _hook(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="*", metavar="FILE", help="changed files, besides those staged in git")
    text = "the folder to guard (default: claims)"
    add("--claims", action="append", default=[], metavar="FOLDER", help=text)
    _judging(parser)
    _gate(parser)
    parser.set_defaults(allow_empty=True)


def _check(parser: argparse.ArgumentParser) -> None:
    _paths(parser)
    _judging(parser)
    _language(parser)
    add = parser.add_argument
    add("--format", choices=FORMATS, default="text", help="what to print (default: text)")
    add(
        "-o",
        "--output",
        action="append",
        default=[],
        metavar="FILE",
        help="also write FILE, in the format of its suffix; {name} gives a file per comparison",
    )
    _gate(parser)
    add("--allow-empty", action="store_true", help="finding no claims is no error")
    add("-q", "--quiet", action="store_true", help="verdicts only")
    add("-v", "--verbose", action="store_true", help="notes too, and a waiver for each finding")


def _measure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "units",
        nargs="+",
        metavar="UNITS",
        help="tables of units or daily logs, or a folder of them",
    )
    add("--failures", action="append", default=[], metavar="EVENTS", help="a table of repairs")
    add("--out", required=True, metavar="DIR", help="where the claims go")
    add("--column", action="append", default=[], metavar="ROLE=HEADER", help="set a column's role")
    text = "the values of the failed column that mean a failure"
    add("--failed-values", action="append", default=[], metavar="A,B", help=text)
    text = "keep only the rows with one of these values; with !=, only those without"
    add("--where", action="append", default=[], metavar="HEADER=A,B", help=text)
    add("--encoding", metavar="NAME", help="for a CSV file in a code page such as cp1251")
    add("--from", dest="first_day", metavar="DATE", help="the window's first day")
    add("--to", dest="last_day", metavar="DATE", help="the window's last day")
    add("--built-from", metavar="DATE", help="only units built on or after DATE")
    add("--built-to", metavar="DATE", help="only units built on or before DATE")
    add(
        "--age-unit",
        metavar="UNIT",
        help="the table gives ages, in hours, days, weeks, months or years",
    )
    add("--date-order", choices=("day-first", "month-first"), help="for dates such as 03/04/2025")
    add("--decimal", choices=("point", "comma"), help="for ages such as 1.250")
    add("--template", metavar="CLAIM", help="a claim with what records cannot say")
    add("--observer", metavar="NAME", help="who kept the records, if not the vendor")
    add("--min-units", type=int, default=1, metavar="N", help="skip models with fewer units")
    _force(parser)
