"""Messages name the command's flags and files. Here those become what the page offers."""

import re

_HEADINGS = "change its heading in the table, and add the table again."
_IN_THE_PAGE = (
    (
        r"(?:say so|name it|add) (?:with )?--column(?: \S+)?(?=\s|$)|name it with --column\.",
        _HEADINGS,
    ),
    (r", or (?:say which|leave this one out)[^.]*? --column \S+", "."),
    (r"Say which with --column \S+, or rename one\.", "Rename one of them in the table."),
    (r"Say which one is with --column \S+", "Head it MTBF, AFR or FIT, and add the table again."),
    (r"Use --column product=HEADER\.", "Type each product's name below."),
    (r"the workbook that mtbflint form writes", "a vendor's workbook from this page"),
    (r"list them under synonyms in mtbflint\.yaml", "add them as names for one thing, in step 2"),
    (r"in the claim's notes\. No rule reads them: please do", "in the claim's notes, shown below"),
    (r"\bfield_data, prediction, test, similar_item", "field data, prediction, test, similar item"),
    (r"Kept under x- keys, and not judged", "Kept, but not judged"),
    (r"Remove it, or check its key and claims against the waiver that -v prints", "Remove it"),
    (r" A rule of your own needs --rules\.", " Your own rules need the command."),
    (r" Run mtbflint schema to see what is\.", ""),
    (r"Add a rival's claim to the same folder", "Add a rival's claim"),
    (r" \(the setting fleet\)", ""),
    (r"Mend the errors in the input, and check again", "Mend what could not be read"),
    (r"or mark the claim as rejected", "or reject the claim"),
    (r"Fill it in, or remove it", "Fill it in, or leave it empty"),
    (r"Add one of mtbf, afr and fit, as in mtbf: \S+ h\"", "Give one, such as 100,000 h"),
)


def for_the_page(message: str) -> str:
    for pattern, words in _IN_THE_PAGE:
        message = re.sub(pattern, words, message)
    return message
