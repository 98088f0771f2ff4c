"""The terminal's own measure of a text agrees with rich's."""

from rich.cells import cell_len

from mtbflint.render.terminal import cells


def test_signs_are_as_wide_as_rich_says():
    for sign in "✓✗–−≥≤×÷°…’“”\ufffd漢":
        assert cells(f"a {sign}") == cell_len(f"a {sign}")
