"""Keys printed maths into a calculator, from the boxes on the page and none of the engine's arithmetic."""

import math

from workings.generator.notation.nodes import Fence, Fraction, Gap, Number, Radical, Row, Script, Sign, Word

TRIG = ("sin", "cos", "tan")
FUNCTIONS = {"ln": math.log, "log": math.log10, "min": min, "max": max, "atan2": math.atan2}
FENCES = {"()": float, "||": abs, "⌈⌉": lambda x: math.ceil(x - 1e-9), "⌊⌋": lambda x: math.floor(x + 1e-9)}


def key_in(box):
    """Angles come out in radians."""
    match box:
        case Number(text):
            return float(text)
        case Word(text):
            return {"π": math.pi, "°": math.pi / 180, "e": math.e}[text]
        case Fraction(top, bottom):
            return key_in(top) / key_in(bottom)
        case Radical(body):
            return math.sqrt(key_in(body))
        case Fence(body, pair):
            return FENCES[pair](key_in(body))
        case Script(base, None, sup):
            return key_in(base) ** key_in(sup)
    return _row([item for item in box.items if not isinstance(item, Gap)])


def _row(items):
    total, term, dividing = 0.0, 1.0, False
    while items:
        item = items.pop(0)
        if isinstance(item, Sign):
            if item.text in "+−" and not item.prefix:
                total, term = total + term, 1.0
            term *= -1 if item.text == "−" else 1
            dividing = item.text == "/"
            continue
        value = _function(item, items) if _name(item) in (*TRIG, *FUNCTIONS) else key_in(item)
        term = term / value if dividing else term * value
    return total + term


def _name(item):
    word = item.base if isinstance(item, Script) else item
    return word.text if isinstance(word, Word) else None


def _function(item, rest):
    name, power = _name(item), key_in(item.sup) if isinstance(item, Script) and item.sup else 1
    argument = rest.pop(0)
    if name in ("min", "max", "atan2"):
        groups = [[]]
        for piece in argument.body.items:
            groups.append([]) if piece == Sign(",") else groups[-1].append(piece)
        return FUNCTIONS[name](*(key_in(Row(tuple(group))) for group in groups))
    value = key_in(argument) * (key_in(rest.pop(0)) if rest[:1] == [Word("°")] else 1)
    if name in TRIG:
        return getattr(math, f"a{name}")(value) if power == -1 else getattr(math, name)(value) ** power
    return FUNCTIONS[name](value)


def printed_result(box):
    """The number at the start of a result, one unit in its last place, and whether it is in degrees."""
    items = list(box.items) if isinstance(box, Row) else [box]
    degrees = items[-1] == Word("°")
    number = items[: items.index(Gap())] if Gap() in items else items[: len(items) - degrees]
    value = key_in(Row(tuple(number)))
    digits = next((item.text for item in number if isinstance(item, Number)), "1")
    figures = len(digits.replace(".", "").lstrip("0") if "." in digits else digits.rstrip("0"))
    size = math.floor(math.log10(abs(value))) if value else -6
    return value, 10.0 ** (size - max(figures, 4) + 1), degrees
