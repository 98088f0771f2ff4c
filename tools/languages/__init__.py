"""Finds every message, and brings the catalogues up to date. `make languages` runs it."""
