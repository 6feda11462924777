"""Whether values satisfy an equation, allowing for what floating point loses."""

import math

from workings.generator.algebra.expression import Call, Compare, Expr, Neg, Product, Sum, Values

WITHIN = 1e-7


def magnitude(expression: Expr, values: Values) -> float:
    """How large it would be if no terms cancelled: the scale on which to judge an error."""
    match expression:
        case Sum(terms) | Compare(terms):
            return sum(magnitude(term, values) for term in terms)
        case Neg(operand):
            return magnitude(operand, values)
        case Product(top, bottom):
            below = math.prod(abs(factor.evaluate(values)) for factor in bottom)
            return math.prod(magnitude(factor, values) for factor in top) / below if below else math.nan
        case Call() if expression.definition.cancels:
            return max(1.0, abs(expression.evaluate(values)))
    return abs(expression.evaluate(values))


def satisfies(relation: Compare, values: Values, within: float = WITHIN) -> bool:
    left, right = relation.sides[0].evaluate(values), relation.sides[-1].evaluate(values)
    gap = abs(left - right)
    return gap <= within * abs(left) or gap <= within * magnitude(relation, values)
