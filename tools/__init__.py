"""Scripts that regenerate parts of the docs. The Makefile runs them."""
