import pytest

from mtbflint.reading import nodes
from mtbflint.reading.pure_yaml import PureLoader


@pytest.fixture(autouse=True, params=[nodes.Loader, PureLoader], ids=["libyaml", "pure"])
def parser(request, monkeypatch):
    """Every test of reading runs on the command's parser and on the page's."""
    monkeypatch.setattr(nodes, "Loader", request.param)
