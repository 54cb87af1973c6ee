"""Whole registers: columns to facts, rows to results, and results to a file."""
