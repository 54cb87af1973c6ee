"""Plain YAML is read without PyYAML, and must come out as PyYAML has it."""

import random

from radiolaw.intake import documents, plain_yaml
from radiolaw.resources import POLICIES

EXAMPLES = [path.read_text("utf-8") for path in sorted(POLICIES.glob("examples/*.yaml"))]
SAMPLE = """# 說明

頻率: 150.25 MHz  # set
handheld: True
station: null
filed_on: "2026-03-12"
word: "true"
none: []
documents: [form, no]
spurs:
  - {frequency: 1 GHz, level: -13 dBm}
  - {location: 臺北 2}
released:
- 703-748 MHz
"""
SLIPS = [*" -:,#[]{}\"'?&*!|>%@`\\~\t\r\n\x00\x85\xa0\u2028\u3000\ufeff", ""]
SLIPS += ["- ", ": ", ", ", " #", "\n- ", "\n  ", "\n---\n", "...", "<<", "null", "none: 1\n"]


def test_every_form():
    assert plain_yaml.read(SAMPLE) == {
        "頻率": "150.25 MHz",
        "handheld": True,
        "station": None,
        "filed_on": "2026-03-12",
        "word": "true",
        "none": [],
        "documents": ["form", "no"],
        "spurs": [{"frequency": "1 GHz", "level": "-13 dBm"}, {"location": "臺北 2"}],
        "released": ["703-748 MHz"],
    }


def test_most_examples_are_plain():
    read = {text: found for text in EXAMPLES if (found := plain_yaml.read(text))}
    assert len(read) > len(EXAMPLES) / 2
    assert read == {text: documents._parse_yaml(text, "f") for text in read}


def test_after_any_slips_it_agrees_with_the_library_or_declines():
    chance, accepted = random.Random(1), 0
    for _ in range(20_000):
        text = SAMPLE if chance.random() < 0.7 else chance.choice(EXAMPLES)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(SLIPS) + text[at + chance.choice([0, 0, 1, 2, 9]) :]
        if (found := plain_yaml.read(text)) is not None:
            accepted += 1
            assert found == documents._parse_yaml(text, "f"), text
    assert 1000 < accepted < 19_000
