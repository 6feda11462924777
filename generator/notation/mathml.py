"""Maths as MathML Core, which browsers set with no script."""

from html import escape

from workings.generator.notation.nodes import (
    Fraction,
    Gap,
    Letter,
    Math,
    Number,
    Radical,
    Row,
    Script,
    Sign,
    Word,
)


def to_mathml(math: Math, display: bool = False) -> str:
    """A whole `<math>` element; with `display`, a block with full-size fractions."""
    opening = '<math display="block">' if display else "<math>"
    return f"{opening}{mathml_element(math)}</math>"


def mathml_element(math: Math) -> str:
    """Always exactly one element, as fractions and scripts need."""
    if isinstance(math, Row):
        return f"<mrow>{''.join(map(mathml_element, math.items))}</mrow>"
    if isinstance(math, Number):
        return f"<mn>{escape(math.text)}</mn>"
    if isinstance(math, Letter) and not "Α" <= math.text <= "Ω":
        return f"<mi>{escape(math.text)}</mi>"
    if isinstance(math, Letter | Word):
        return f'<mi mathvariant="normal">{escape(math.text)}</mi>'
    if isinstance(math, Sign):
        tight = ' lspace="0" rspace="0"' if math.prefix or math.text == "/" else ""
        return f"<mo{tight}>{escape(math.text)}</mo>"
    if isinstance(math, Script):
        tag = "m" + "sub" * (math.sub is not None) + "sup" * (math.sup is not None)
        inside = "".join(mathml_element(item) for item in (math.base, math.sub, math.sup) if item is not None)
        return inside if tag == "m" else f"<{tag}>{inside}</{tag}>"
    if isinstance(math, Gap):
        return f'<mspace width="{0.278 if math.wide else 0.167}em"></mspace>'
    if isinstance(math, Fraction):
        return f"<mfrac>{mathml_element(math.top)}{mathml_element(math.bottom)}</mfrac>"
    if isinstance(math, Radical):
        return f"<msqrt>{mathml_element(math.body)}</msqrt>"
    body = mathml_element(math.body)
    opening = "<mo>" if "<mfrac>" in body or "<msqrt>" in body else '<mo stretchy="false">'
    return f"<mrow>{opening}{math.pair[0]}</mo>{body}{opening}{math.pair[1]}</mo></mrow>"
