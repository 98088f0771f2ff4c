"""In place of web.backend.requests: runs the Python that a test sends, and replies with `reply`."""

import json

warmed = []


def warm_up():
    warmed.append(True)


def answer(request_json, file):
    names = {"file": file, "reply": None, "warmed": warmed}
    exec(json.loads(request_json)["code"], names)
    return json.dumps(names["reply"]), names["file"]
