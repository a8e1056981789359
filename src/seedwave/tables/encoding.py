"""Decodes a text file whose encoding is not known."""


def decoded(raw: bytes) -> str:
    """Decode UTF-8, Windows-1252, or any form of Unicode that starts with a byte-order mark."""
    from bs4 import UnicodeDammit  # slow to import

    return UnicodeDammit(raw, user_encodings=["utf-8", "windows-1252"]).unicode_markup or ""
