"""XML built as a tree, so that no text can be taken for markup."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""XML has no way to write these."""


def element(tag: str, *content: Element | str, **attributes: str) -> Element:
    made = Element(tag, attributes)
    made.text = "".join(each for each in content if isinstance(each, str))
    made.extend(each for each in content if isinstance(each, Element))
    return made


def xml_bytes(root: Element) -> bytes:
    ElementTree.indent(root, " ")
    text = _FORBIDDEN.sub("\ufffd", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
