"""Paths, their quoting, and writing files whole."""
