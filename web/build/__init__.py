"""Builds dist/mtbflint.html. Run it with `make page`, which installs what it needs."""
