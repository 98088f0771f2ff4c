import os
import time

from web.build.assets import assets
from web.build.cache import write_whole
from web.build.document import html
from web.build.places import PAGE, ROOT, WEB
from web.build.scripts import bundle

# Mail servers often refuse more.
MOST_BYTES = 15_000_000

started = time.time()
page = html(bundle(WEB / "src/main.tsx"), assets())
if len(page) > MOST_BYTES:
    raise SystemExit(f"The page has {len(page):,} bytes, past its limit of {MOST_BYTES:,}.")
write_whole(PAGE, page)
# So that make sees a source which was saved during the build as newer than the page.
os.utime(PAGE, (started, started))
print(f"Wrote {PAGE.relative_to(ROOT)}, {len(page):,} bytes.")
