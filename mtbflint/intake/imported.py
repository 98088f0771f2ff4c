"""What reading one of the buyer's files gives, whatever kind of file it was."""

from typing import NamedTuple


class NewClaim(NamedTuple):
    name: str  # what to call its file; not yet made safe
    text: str  # YAML that reads without an error
    understood: list[str]  # each figure that was read, and where


class Harvest(NamedTuple):
    claims: list[NewClaim]
    remarks: list[str]  # about the file as a whole, such as what was passed over
    is_workbook: bool = False  # a vendor's answers, which stand in for any earlier claim
