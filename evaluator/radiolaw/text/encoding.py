"""Bytes to text, for files as editors and spreadsheets save them."""

import codecs


def decode(data: bytes) -> str | None:
    """Decode UTF-8, UTF-16 with a byte-order mark, or Big5 as Windows writes it; else give None."""
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    unmarked = () if data.startswith(codecs.BOM_UTF8) else ("cp950",)
    for encoding in ("utf-16",) if marked else ("utf-8-sig", *unmarked):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        return None if "\0" in text else text
    return None
