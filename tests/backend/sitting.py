"""The page's Python side, asked as the script asks it."""

import io
import json
import zipfile

from web.backend.requests import answer

from support import SAMPLES


class Sitting:
    def __init__(self, language="en"):
        self.language = language
        self.purchase = self.view = None
        self.file = b""

    def ask(self, action, file=b"", **request):
        held = {"purchase": self.purchase, "language": self.language}
        said = json.dumps({"action": action, **held, **request})
        text, self.file = answer(said, file)
        reply = json.loads(text)
        if "view" in reply:
            self.purchase, self.view = reply["purchase"], reply["view"]
            self.language = reply["language"]
        return reply

    def do(self, action, **request):
        reply = self.ask(action, **request)
        assert "refused" not in reply, reply
        return self

    def add(self, name, content, chosen=()):
        data = content.encode() if isinstance(content, str) else content
        return self.ask("add", data, name=name, size=len(data), chosen=list(chosen))

    def open(self, sample):
        for path in sorted((SAMPLES / sample).glob("*.yaml")):
            assert "view" in self.add(path.name, path.read_bytes())
        return self

    def type(self, key, text, bid=0, figure=0):
        return self.do("answer", place=self.place(bid), figure=figure, key=key, text=text)

    def place(self, bid=0):
        return self.view["bids"][bid]["place"]

    def cell(self, key, bid=0, figure=0):
        return self.view["bids"][bid]["figures"][figure]["cells"].get(key, {})

    def setting(self, key):
        return next(field for field in self.view["buying"]["fields"] if field["key"] == key)

    def download(self, what, **request):
        return self.do("download", what=what, **request).file

    @property
    def files(self):
        with zipfile.ZipFile(io.BytesIO(self.download("saved"))) as saved:
            return {name.split("/")[-1]: saved.read(name) for name in saved.namelist()}

    def text(self, name):
        return self.files[name].decode()


def holding(text, name="a.yaml"):
    sitting = Sitting()
    assert "view" in sitting.add(name, text)
    return sitting


def zipped(files):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return saved.getvalue()
