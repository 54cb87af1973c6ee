"""MkDocs hooks, copied beside the pages with the theme."""

from collections import Counter

from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page


def on_files(files: Files, **_: object) -> None:
    """A page of the manual gives way to a generated page, which would otherwise overwrite it."""
    pages = files.documentation_pages()
    claims = Counter(one.dest_uri for one in pages)
    for one in pages:
        if claims[one.dest_uri] > 1 and one.name != "index":
            one.dest_uri = f"manual/{one.dest_uri}"


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    """A generated page is HTML already, and Markdown is slow to find that out."""
    if not page.meta.get("generated"):
        return markdown
    page.meta["html"] = markdown
    return ""


def on_page_content(html: str, page: Page, **_: object) -> str:
    content: str = page.meta.pop("html", html)
    return content
