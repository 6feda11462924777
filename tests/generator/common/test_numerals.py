import random
from decimal import ROUND_HALF_UP, Context, Decimal

from workings.generator.common.numerals import to_figures


def test_the_short_cut_rounds_halves_and_carries_as_decimals_do():
    dice = random.Random(1)
    for _ in range(3000):
        digits = "".join(dice.choices("059", k=dice.randint(0, 7)))
        typed, figures = (
            Decimal(f"{dice.choice('+-')}{dice.choice('19')}.{digits}e{dice.randint(-5, 6)}"),
            dice.randint(1, 6),
        )
        rounded = Context(prec=figures, rounding=ROUND_HALF_UP).plus(typed)
        printed = Decimal(to_figures(float(typed), figures))
        assert printed == rounded
        assert rounded == typed or len(printed.as_tuple().digits) >= figures
        with_zeros = Decimal(to_figures(float(typed), figures, keep_zeros=True))
        assert with_zeros == rounded
        assert len(with_zeros.as_tuple().digits) >= figures
