"""Imports run one way, names are distinct, and Python holds no law."""

import ast
import re
import sys
from collections import defaultdict

import pytest

from radiolaw.bundle import FRONTS
from radiolaw.resources import PACKAGE
from radiolaw.runtime import prelude

LAYERS = [
    ["text", "resources"],
    ["messages"],
    ["cache", "errors"],
    ["values"],
    ["model"],
    ["runtime"],
    ["corpus"],
    ["syntax"],
    ["semantics"],
    ["prose"],
    ["render"],
    ["intake", "result"],
    ["compiler"],
    ["bundle"],
    ["library"],
    ["__init__", "__version__", "batch"],
    ["workbench", "service"],
    ["worker"],
    ["site"],
    ["server"],
    ["cli"],
    ["__main__"],
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}
MODULES = {path.relative_to(PACKAGE).as_posix(): path for path in sorted(PACKAGE.rglob("*.py"))}
CITATION = re.compile(r"\b(art|annex)\d|第[0-9一二三四五六七八九十]+條|附件[0-9一二三四]")


def tree(module):
    return ast.parse(MODULES[module].read_text("utf-8"))


def imports(module):
    for node in ast.walk(tree(module)):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def part_of(module):
    return re.split(r"[/.]", module)[0]


@pytest.mark.parametrize("module", MODULES)
def test_a_module_imports_only_from_its_own_part_and_the_layers_below(module):
    own = part_of(module)
    used = {name[1] for name in imports(module) if name[0] == "radiolaw"} - {own}
    assert {part for part in used if LEVEL[part] >= LEVEL[own]} == set()


def test_the_runtime_and_what_it_imports_use_only_the_standard_library():
    low = [module for module in MODULES if LEVEL[part_of(module)] <= LEVEL["runtime"]]
    used = {name[0] for module in low for name in imports(module)}
    assert used - sys.stdlib_module_names == {"radiolaw"}


def test_no_code_picks_out_a_provision():
    """A message may give a provision as an example; no string is one alone."""
    named = [
        (module, node.value)
        for module in MODULES
        for node in ast.walk(tree(module))
        if isinstance(node, ast.Constant)
        and isinstance(node.value, str)
        and CITATION.match(node.value)
        and " " not in node.value
    ]
    assert named == []


def test_no_two_classes_share_a_name_but_a_statement_and_its_compiled_form():
    homes = defaultdict(set)
    for module in MODULES:
        for node in ast.walk(tree(module)):
            if isinstance(node, ast.ClassDef):
                is_statement = module == "syntax/nodes.py" and hasattr(prelude, node.name)
                homes[node.name] |= set() if is_statement else {module}
    assert {name: found for name, found in homes.items() if len(found) > 1} == {}


def test_the_packages_left_out_of_a_compiled_bundles_key_have_no_part_in_it():
    assert all(LEVEL[front] > LEVEL["bundle"] for front in FRONTS)
