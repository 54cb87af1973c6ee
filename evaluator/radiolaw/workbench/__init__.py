"""Tools for those who edit the rules."""
