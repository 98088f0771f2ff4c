"""From files to claims and settings, with the place of every value and every fault."""
