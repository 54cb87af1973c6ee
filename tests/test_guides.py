"""The examples in the README and the manual, run as they are printed."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def blocks(page, *kinds):
    found = re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)
    return [(kind, text) for kind, text in found if kind in kinds]


def run(line, folder):
    command, _, target = re.sub(r"\s+#.*", "", line).partition(" > ")
    done = subprocess.run(
        [sys.executable, "-m", *shlex.split(command)], cwd=folder, capture_output=True
    )
    assert done.returncode == 0, (line, done.stdout.decode(), done.stderr.decode())
    if target:
        (folder / target).write_bytes(done.stdout)
    return done.stdout.decode()


@pytest.mark.parametrize("page", ["README.md", "README.zh-TW.md", "docs/developers.md"])
def test_python_examples(page):
    examples = blocks(page, "python")
    assert examples
    for _, code in examples:
        exec(code, {})


@pytest.mark.parametrize(("page", "lang"), [("README.md", "en"), ("README.zh-TW.md", "zh")])
def test_readme_commands_and_output(page, lang, tmp_path):
    lines = [line for _, text in blocks(page, "sh") for line in text.splitlines()]
    commands = [line for line in lines if line.startswith("radiolaw ")]
    assert commands
    for line in commands:
        run(line, tmp_path)
    demo = "radiolaw decide bandwidth-cap policies/examples/bandwidth-cap.yaml"
    printed = run(f"{demo} --lang {lang}", ROOT)
    assert printed.startswith(blocks(page, "text")[0][1].partition("  …")[0])


def test_the_staff_guide_amends_article_12(tmp_path):
    draft, printed = tmp_path / "修正案/draft", []
    for kind, text in blocks("docs/staff.md", "sh", "diff", "yaml"):
        if kind == "sh":
            printed += [run(line, tmp_path) for line in text.splitlines()]
        elif kind == "yaml":
            (draft / "cases/120.yaml").write_text(text, "utf-8")
        else:
            lines = text.splitlines(keepends=True)
            old, new = ("".join(one[1:] for one in lines if one[0] != sign) for sign in "+-")
            rules = (draft / "art12.rules").read_text("utf-8")
            assert old in rules
            (draft / "art12.rules").write_text(rules.replace(old, new), "utf-8")
    assert len(printed) == 6
    assert "120 MHz" in (tmp_path / "影響評估.html").read_text("utf-8")
    page = (tmp_path / "網站/law/art12/index.html").read_text("utf-8")
    assert "<del>100</del><ins>120</ins>" in page
