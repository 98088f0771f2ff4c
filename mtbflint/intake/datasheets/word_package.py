"""Opens the parts of a Word document. Their names lose their namespaces, which are all that
Strict Open XML changes in what is read.
"""

import posixpath
import zipfile
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from mtbflint.intake.datasheets.flowing import LARGEST_MIB
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

_LARGEST_XML_MIB = 4 * LARGEST_MIB  # Word's markup outweighs its text
_TOO_LARGE = "The document's text is past the size limit of {most} MiB. Split it."
_METADATA = {"creator": "author", "Company": "company"} | {
    key: key for key in ("title", "subject", "keywords")
}


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._entries = {entry.filename.lower(): entry for entry in archive.infolist()}
        self._room = _LARGEST_XML_MIB << 20
        self._outer = self._links("")
        main = next((to for kind, to in self._outer.values() if kind == "officeDocument"), "")
        self._inner = self._links(main or "word/document.xml")
        self.document = self._part(main or "word/document.xml")

    def _part(self, name: str) -> Element:
        """A part that is not there is empty."""
        if not (entry := self._entries.get(name.lower())):
            return Element("")
        self._room -= entry.file_size  # zipfile never unpacks more than an entry declares
        if self._room < 0:
            raise Unreadable(say(_TOO_LARGE, most=_LARGEST_XML_MIB))
        root: Element = fromstring(self._archive.read(entry))
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
            if element.attrib:
                element.attrib = {key.rpartition("}")[2]: text for key, text in element.items()}
        return root

    def _links(self, name: str) -> dict[str, tuple[str, str]]:
        """By its id, the kind and the name of each part that this one leads to."""
        folder, file = posixpath.split(name)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(
                    posixpath.join("/", folder, unquote(link.get("Target", "")))
                ).lstrip("/"),
            )
            for link in self._part(posixpath.join(folder, "_rels", f"{file}.rels"))
        }

    def of_kind(self, kind: str) -> Element:
        return self._part(next((to for own, to in self._inner.values() if own == kind), ""))

    def by_id(self, link: str) -> Element:
        return self._part(self._inner.get(link, ("", ""))[1])

    def metadata(self) -> dict[str, str]:
        return {
            _METADATA[each.tag]: text
            for kind, name in self._outer.values()
            if kind in ("core-properties", "extended-properties", "extendedProperties")
            for each in self._part(name)
            if each.tag in _METADATA and (text := (each.text or "").strip())
        }
