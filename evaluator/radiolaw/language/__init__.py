"""Rule text to a syntax tree, and the syntax tree to a checked program."""
