"""Adds to a config file's text, and keeps its comments and its layout."""

import yaml


def with_entry(text: str, key: str, entry: str, whole: str) -> str:
    """Return a YAML text in which the list or the section `key` starts with `entry`.

    If the text lacks that key, it is added with the value `whole`. Both are in YAML's flow style.
    """
    root = next(yaml.compose_all(text, yaml.BaseLoader), None)
    if not isinstance(root, yaml.MappingNode):
        return f"{text.rstrip()}\n{key}: {whole}\n".lstrip()
    node = next((value for name, value in root.value if name.value == key), None)
    if node is None:
        node, entry = root, f"{key}: {whole}"
    start, end = node.start_mark.index, node.end_mark.index
    if isinstance(node, yaml.ScalarNode):  # a lone name, or nothing
        value = f"[{entry}, {text[start:end]}]" if node.value else f" {whole}"
        return text[:start] + value + text[end:]
    if node.flow_style:
        return f"{text[: start + 1]}{entry}{', ' if node.value else ''}{text[start + 1 :]}"
    dash = "- " if isinstance(node, yaml.SequenceNode) else ""
    return f"{text[:start]}{dash}{entry}\n{' ' * node.start_mark.column}{text[start:]}"
