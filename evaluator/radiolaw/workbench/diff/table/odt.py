"""Writes paragraphs and tables as an ODF text document. Nothing in them is taken for markup."""

import io
import re
import zipfile
from typing import NamedTuple

import jinja2

from radiolaw.workbench.diff.formats import printable
from radiolaw.workbench.diff.table import messages
from radiolaw.workbench.diff.table.columns import Paragraph

_MEDIA_TYPE = "application/vnd.oasis.opendocument.text"
_FILES = ("content.xml", "styles.xml", "meta.xml", "META-INF/manifest.xml")
# ODF collapses white space, but for a lone space between other characters.
_SPACING = re.compile(r"(\t|\n|^ +| +$| {2,}|(?<=[\t\n]) )")


class OdtTable(NamedTuple):
    """Each cell of a row is a list of paragraphs."""

    header: list[str]
    rows: list[list[list[Paragraph]]]


Block = Paragraph | OdtTable


def write(title: str, blocks: list[Block]) -> bytes:
    """The document's bytes, which are the same whenever its content is."""
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "templates"),
        autoescape=True,
        trim_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    templates.filters["pieces"] = lambda text: filter(None, _SPACING.split(text))
    footer = re.split(r"\{(\w+)\}", messages.PAGE.zh)
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        archive.writestr(zipfile.ZipInfo("mimetype"), _MEDIA_TYPE)  # first, and not compressed
        for name in _FILES:
            template = templates.get_template(name.rpartition("/")[2])
            xml = template.render(title=title, blocks=blocks, footer=footer, media_type=_MEDIA_TYPE)
            archive.writestr(zipfile.ZipInfo(name), printable(xml), zipfile.ZIP_DEFLATED)
    return package.getvalue()
