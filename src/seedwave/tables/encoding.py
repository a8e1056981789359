"""Decodes a text file whose encoding is not known."""

import codecs


def decoded(raw: bytes) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or a Windows code page. A byte-order mark may remain."""
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return raw.decode("utf-32", "replace")
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", "replace")
    if b"\0" in raw[:2]:
        return raw.decode("utf-16-le" if raw[0] else "utf-16-be", "replace")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:  # keys and numbers are ASCII, so any Windows code page will do
        return raw.decode("cp1252", "replace")
