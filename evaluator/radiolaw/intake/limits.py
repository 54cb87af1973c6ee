"""How much input is too much. docs/input.md lists these for users."""

from radiolaw.compiler import schemas

# These three are also in each decision's JSON Schema.
MAX_DIGITS = schemas.MAX_DIGITS
MAX_ITEMS = schemas.MAX_ITEMS
MAX_TEXT = schemas.MAX_TEXT

MAX_EXPONENT = 30
MAX_NAME = 200
MAX_PROBLEMS = 200
MAX_DOCUMENT_BYTES = 2 * 1024 * 1024
MAX_DEPTH = 32
MAX_YAML_VALUES = 100_000
