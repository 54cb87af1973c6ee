"""Faults in the rules, and their places, as the commands give them in JSON."""

from typing import Any

from radiolaw import provisions
from radiolaw.errors import Fault, Place


def place_json(at: Place, lang: str) -> dict[str, Any]:
    return at._asdict() | {"label": at.provision and provisions.label(at.provision).say(lang)}


def fault_json(fault: Fault, lang: str) -> dict[str, Any]:
    return place_json(fault.at, lang) | {
        "message": fault.what.say(lang),
        "advice": fault.advice.say(lang),
        "also": [place_json(at, lang) for at in fault.also],
    }
