"""Runs the rules on the claims, and builds the report."""
