"""Whose data sheet it is. All firms are invented."""

import pytest
from sheet_support import imported, pdf, rows

from mtbflint.intake.datasheets.naming import guess_vendor
from mtbflint.intake.datasheets.page import Document

from support import put


def vendor(*pages, file="sheet", **metadata):
    return guess_vendor(Document([], [], metadata, pages), file)


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("© 2021 Quillon and/or its affiliates. All rights reserved.", "Quillon"),
        ("Copyright © 2011-2016, Quillon Sensors LLC", "Quillon Sensors"),
        ("Copyright (c) 2020 by Quillon Power Systems, Inc.", "Quillon Power Systems"),
        ("©2024 Tarn & Orme GmbH & Co. KG. Alle Rechte vorbehalten.", "Tarn & Orme"),
        ("© Quillon All Rights Reserved", "Quillon"),
        ("© 2019 Ébrelle Énergie S.A.S. Tous droits réservés", "Ébrelle Énergie"),
        ("© Shenzhen Qui-Lon Electronic Co.,Ltd", "Shenzhen Qui-Lon Electronic"),
        ("Manufacturer: Quillon Power", "Quillon Power"),
        ("© Copyright 2021. All rights reserved.", None),
        ("COPYRIGHT © 2021 This material is protected.", None),
        ("© March 2021", None),
        ("© Errors and omissions excepted", None),
        ("Copyright Notice", None),
        ("Photo © Tarn Pictures", None),
        ("Manufacturer: Part Number", None),
        ("Runs Tarn software, see www.tarn.com/editions", None),
        ("© 2022 by quiLON GmbH", "quiLON"),
        ("(c) Derating curve", None),
        ("Interface: Dual Port SAS, 12 Gb/s", None),
        ("Five Year Limited Warranty", None),
    ],
)
def test_a_legal_line_on_the_front_page(line, name):
    assert vendor(f"QX-100\n{line}") == name


def test_a_clue_in_passing_needs_another_to_bear_it_out():
    pages = ("QX-100", "Drawing © Tarn B.V.")
    assert vendor(*pages) is None
    assert vendor(*pages, author="Tarn") == vendor(*pages, file="tarn-qx100") == "Tarn"
    assert vendor("sales@tarn.example.com", pages[1]) is None
    assert vendor("sales@tarn-ps.com", pages[1]) == "Tarn"


def test_a_web_address_is_spelt_as_the_sheet_spells_the_name():
    assert vendor("www.quillon-power.com") is None
    assert vendor("www.quillon-power.com", "https://quillon-power.com/qx") == "Quillon Power"
    assert vendor("Ask QUILLON POWER\nwww.quillonpower.co.uk") == "QUILLON POWER"


def test_a_name_that_presents_the_product_and_stands_on_every_page():
    front = "Quillon's QX-100 series\n1 QUILLON"
    assert vendor(front, "2 QUILLON", "3 QUILLON") == "Quillon"
    assert vendor(front, "2", "3") is None


@pytest.mark.parametrize(
    "line",
    [
        "Downloaded from www.tarn.com",
        "Distributed by Tarn Components Ltd., www.tarn.com",
        "Customer: Tarn Rail Ltd.",
        "Tarn is a registered trademark of Tarn Corporation.",
        "TÜV approved, see www.tuv.com",
        "www.alldatasheets.com",
        "MTBF to SN 29500 of Tarn AG",
        "See www.tarn.org",
    ],
)
def test_other_firms_are_not_the_vendor(line):
    assert vendor(line, line, line) is None
    assert vendor(line, f"{line}\nQuillon Inc. · www.quillon.com") == "Quillon"


def test_two_firms_with_like_claims_give_no_name():
    assert vendor("© Quillon Power\n© Tarn Systems") is None


def test_an_author_counts_only_as_a_firm():
    assert vendor("QX-100", author="Jo Tarn") is None
    assert vendor("QX-100", author="Quillon Corporation") == "Quillon"


def test_a_shop_is_not_the_maker(cli):
    page = "<html><body><p>MTBF: 500,000 h</p>{}<p>Add to cart</p><p>© 2025 Tarn Ltd.</p></body>"
    row = "<table><tr><td>Brand</td><td>Quillon</td></tr></table>"
    _, claims = imported(cli, put("a.html", page.format("")), put("b.html", page.format(row)))
    assert [claim.vendor for claim in claims] == ["Vendor of a", "Quillon"]


def test_the_last_page_of_a_pdf_names_the_vendor(cli):
    last = rows("© 2024 Tarn Power Inc.", "www.tarnpower.com")
    pages = [rows(("MTBF", "500,000 h")), *[rows("Drawings")] * 4, last]
    assert imported(cli, pdf(*pages, head=[]))[1][0].vendor == "Tarn Power"
