"""Repeats a register's own cells in a table of results, under one header for all its sections."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from radiolaw.batch import messages
from radiolaw.batch.cells import format_cell
from radiolaw.batch.plan import FactColumn, Plan
from radiolaw.intake.errors import BadValueError
from radiolaw.intake.registers import RegisterSection
from radiolaw.intake.spellings import is_empty
from radiolaw.model.catalogue import Catalogue


class InputColumns:
    """The columns of every section: one for each fact, and one for each other name.

    `numeric` are those in which text such as 1.250 means that number. Under decimal commas only
    a fact's does, since only facts are respelt.
    """

    def __init__(
        self,
        plans: Mapping[RegisterSection, Plan],
        catalogue: Catalogue,
        decimal_comma: bool,
        lang: str,
    ) -> None:
        self._catalogue, self._decimal_comma, self._lang = catalogue, decimal_comma, lang
        self._plans = plans
        self.header: list[str] = []
        self.numeric: set[int] = set()
        self._found: dict[str | tuple[str, int], int] = {}
        self._units: dict[str, str | None] = {}
        self._places = {section: self._place(section, plan) for section, plan in plans.items()}
        self._has_sheets = any(section.sheet is not None for section in plans)
        if self._has_sheets:
            self.header.append(messages.SHEET.say(lang))

    def _place(self, section: RegisterSection, plan: Plan) -> list[int]:
        """Find or add the output's column for each column of a section that is kept."""
        targets = {column.at: column.target for column in plan.readers}
        uses: Counter[str] = Counter()
        places = []
        for n in plan.kept:
            name, target = section.header[n], targets.get(n)
            uses[name] += 1
            place = self._found.setdefault(
                target.path if target else (name, uses[name]), len(self.header)
            )
            places.append(place)
            if place < len(self.header):
                continue
            self.header.append(name)
            if target:
                self._units[target.path] = target.unit
            is_figure = target and target.entry.type.kind in ("quantity", "integer")
            if is_figure or not (target or self._decimal_comma):
                self.numeric.add(place)
        return places

    def cells(self, section: RegisterSection, row: list[Any]) -> list[object]:
        """Lay a row out under `header`, so that reading the output again gives the same facts."""
        if len(self._plans) == 1 and not (self._decimal_comma or self._has_sheets):
            return [row[n] for n in self._plans[section].kept]
        plan = self._plans[section]
        respelt = {column.at: self._respelt(column, row) for column in plan.readers}
        cells: list[object] = [None] * len(self.header)
        for n, place in zip(plan.kept, self._places[section], strict=True):
            cells[place] = respelt.get(n, row[n])
        if self._has_sheets:
            cells[-1] = section.sheet
        return cells

    def _respelt(self, column: FactColumn, row: list[Any]) -> object:
        """Write a fact with a decimal point, and with its unit if its column has another."""
        cell, target = row[column.at], column.target
        type_ = target.entry.type
        has_marks = self._decimal_comma and type(cell) is str and ("," in cell or "." in cell)
        has_other_unit = target.unit != self._units[target.path]
        if is_empty(cell) or type_.kind == "text" or not (has_marks or has_other_unit):
            return cell
        try:
            value = column.value(row)
        except BadValueError:
            return f"{cell} {target.unit}" if has_other_unit and target.unit else cell
        return cell if value is None else format_cell(value, type_, self._catalogue, self._lang)
