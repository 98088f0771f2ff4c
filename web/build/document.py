"""Puts the app and its assets into one HTML file."""

import base64
import gzip
import hashlib
import re
from string import Template

from web.build.cache import cached
from web.build.places import BUILD
from web.build.scripts import Bundle

# The page decodes one part in each task, so this bounds how long it is busy.
_PART_BYTES = 96 * 1024


def html(app: Bundle, assets: dict[str, bytes]) -> bytes:
    # esbuild escapes </script, but after <!-- a parser can still miss the script's end.
    script = re.sub("<!--", r"\\x3C!--", app.script.decode())
    page = Template((BUILD / "shell.html").read_text("utf-8")).substitute(
        policy=_policy(script),
        style=app.style.decode(),
        script=script,
        assets="\n".join(_inlined(name, content) for name, content in assets.items()),
    )
    return page.encode()


def _policy(script: str) -> str:
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return "; ".join(
        (
            "default-src 'none'",
            "connect-src 'none'",
            f"script-src 'sha256-{digest}' 'wasm-unsafe-eval'",
            "worker-src blob:",
            "style-src 'unsafe-inline'",
            "img-src data:",
            "base-uri 'none'",
            "form-action 'none'",
        )
    )


def _inlined(name: str, content: bytes) -> str:
    packed = cached(f"{name}-gzip", [content], lambda: gzip.compress(content, mtime=0))
    parts = (packed[start : start + _PART_BYTES] for start in range(0, len(packed), _PART_BYTES))
    return "\n".join(
        f'<script type="text/plain" data-asset="{name}">{base64.b64encode(part).decode()}</script>'
        for part in parts
    )
