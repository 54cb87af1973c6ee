"""The public site, generated from the rule files."""
