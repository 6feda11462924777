"""A compiled template: plain data, stored in the cache and in `exam.json`, and evaluated without sympy.

These fields are part of the record's format. A new one needs a default; an old one keeps its meaning.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from workings.generator.algebra.complex_numbers import involves_complex
from workings.generator.algebra.expression import Call, Compare, Expr, Neg, Root, Sym
from workings.generator.algebra.piecewise import merged
from workings.generator.common.errors import Fault
from workings.generator.model.image import Image
from workings.generator.model.kinds import TRAITS, PartKind, Traits, kind_that_finds
from workings.generator.model.plots import Plot
from workings.generator.model.tables import DataTable
from workings.generator.units import Measure, Unit, convert
from workings.generator.units.model import conversion_terms

SECTIONS = {"constant": "constants", "given": "given", "unknown": "find", "variable": "variables"}
"""The key of a template file that lists the quantities of each role."""
_MOST_NUMBERS = 256


@dataclass(frozen=True)
class Range:
    """How a given is drawn: from `choices`, or between `low` and `high` by `step` or to `figures`."""

    choices: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    """What the statement prints for each choice, where choices carry words."""
    low: Expr | None = None
    high: Expr | None = None
    """A bound with symbols is in working units; a plain number is in the shown unit."""
    step: float | None = None
    figures: int | None = None
    values: Expr | None = None
    """For a list, how many values it has: a number, or the given that counts them."""
    listed: tuple[str, ...] = ()
    """The values of a list that is the same for everyone."""
    rising: bool = False
    """A list's values are spread over the range, each above the last."""


@dataclass(frozen=True)
class Quantity:
    symbol: str
    name: str
    role: Literal["constant", "given", "unknown", "variable"]
    unit: Unit = Unit()
    """How it is shown, and the unit beside its answer box."""
    works_in: Unit = Unit()
    """How it stands in equations."""
    value: Measure | None = None
    """A constant's value."""
    range: Range | None = None
    count: bool = False
    """A whole number, marked exactly."""
    typical: float = 1.0
    """Its usual size in the shown unit, which sets the tolerance for a key of zero."""
    any_root: bool = False
    """Whether `require` may pick a negative root, or another branch of an angle, over the usual one."""
    difference: bool = field(default=False, compare=False)
    """A difference of temperature, so that a value for it in degC is one too."""
    table: str = ""
    """For a given that is a row, or an unknown that is a cell of that row, the name of the table."""
    show: str = ""
    """How its symbol prints, where that is not as it is spelt: `dot(m)`."""
    hidden: bool = False
    """A constant that students must know or look up."""
    spare: bool = False
    """A given that is printed, but not needed."""
    authored_in: Unit | None = field(default=None, compare=False)
    """How it stood in the author's equations, where the working has since been put into other units."""
    complex: bool = False
    """Its value is then a magnitude, and its angle is another unknown: see algebra/complex_numbers.py."""
    variables: tuple[str, ...] = ()
    """For an unknown that is a function, those that it depends on."""

    @property
    def has_value(self) -> bool:
        """False for a variable and for a function."""
        return self.role != "variable" and not self.variables

    @cached_property
    def is_list(self) -> bool:
        """Its value is then a `ValueList`."""
        return self.range is not None and self.range.values is not None

    def row_named(self, value: Measure) -> str:
        """Empty but for a row that goes by a name. Its number is only its place in the table."""
        if not (self.table and self.range):
            return ""
        return dict(zip(self.range.choices, self.range.words, strict=False)).get(value.number, "")

    def shown(self, working_value: float) -> float:
        if not (terms := self._to_shown):
            return working_value
        factor, offset, turns, less, over = terms
        return ((working_value * factor + offset) * turns - less) / over

    def all_shown(self, working_values: list[float]) -> list[float]:
        if not (terms := self._to_shown):
            return working_values
        factor, offset, turns, less, over = terms
        return [((value * factor + offset) * turns - less) / over for value in working_values]

    def working(self, shown_value: float) -> float:
        return convert(shown_value, self.unit, self.works_in) if self._to_shown else shown_value

    def given_as(self, number: str) -> tuple[Measure, float]:
        """A number in the shown unit: as it is printed, and its value in working units."""
        found = self._given.get(number)
        if found is None:
            measure = Measure(number, self.unit)
            found = measure, measure.to(self.works_in)
            if len(self._given) < _MOST_NUMBERS:
                self._given[number] = found
        return found

    @cached_property
    def _given(self) -> dict[str, tuple[Measure, float]]:
        """A range has few numbers, and a class draws each many times."""
        return {}

    @cached_property
    def _to_shown(self) -> tuple[float, float, float, float, float] | None:
        """None where there is nothing to convert."""
        is_plain = self.unit == self.works_in and (self.unit.factor, self.unit.offset) == (1, 0)
        return None if is_plain or self.unit is self.works_in else conversion_terms(self.works_in, self.unit)


@dataclass(frozen=True)
class Step:
    """Finds one unknown, or for a `system` several, from what is known by then.

    - `formula`: `roots` are the closed forms, the usual one first (the positive root, the acute angle).
    - `quadratic`: `roots` are both roots of the polynomial with `coefficients` (a, b, c).
    - `numeric`: no closed form; `equations[0]` is solved numerically.
    - `system`: `equations` are solved together numerically.
    - `plane`: it involves complex numbers. It has `formulas`, or linear equations, or one real root to seek.
    """

    kind: Literal["formula", "quadratic", "numeric", "system", "plane"]
    targets: tuple[str, ...]
    relations: tuple[int, ...]
    """The indexes of the relations that it uses; the one that is solved comes last."""
    equations: tuple[Compare, ...]
    """What is solved: the relation, with any `substitutions` made."""
    roots: tuple[Root, ...] = ()
    coefficients: tuple[Expr, ...] = ()
    substitutions: tuple[Compare, ...] = ()
    """For simultaneous relations: each of the others, rearranged for the unknown that it removes."""
    tested: tuple[str, ...] = ()
    """In a plan that holds one case of a set, what must be known to choose that case."""
    formulas: tuple[Expr, ...] = ()
    """The closed forms of a `plane` step."""
    angles: tuple[str, ...] = ()
    """Those of the complex numbers that it starts from."""

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        names = (*(name for solved in self.equations for name in solved.symbols), *self.tested, *self.angles)
        return tuple(name for name in dict.fromkeys(names) if name not in self.targets)

    @cached_property
    def is_direct(self) -> bool:
        """Whether the equation already has the unknown alone on one side."""
        if len(self.roots) != 1:
            return False
        return {Sym(self.targets[0]), self.roots[0].formula} == set(self.equations[0].sides)

    @cached_property
    def is_plus_or_minus(self) -> bool:
        """Whether its roots are a formula and that formula's negative."""
        forms = [root.formula for root in self.roots if not root.spare]
        return self.kind == "formula" and len(self.roots) == len(forms) == 2 and forms[1] == Neg(forms[0])

    @cached_property
    def is_square_root(self) -> bool:
        """Whether its roots are a square root and that root's negative."""
        forms = [root.formula for root in self.roots]
        is_root = bool(forms) and isinstance(forms[0], Call) and forms[0].function == "sqrt"
        return is_root and forms[1:] == [Neg(forms[0])]


Plan = tuple[Step, ...]


@dataclass(frozen=True)
class Mistake:
    equation: Compare
    says: str
    """For the student. Like all of an author's text, it may hold maths between `$` signs."""
    credit: float = 0.0
    relation: int = 0
    """The index of the relation that it replaces."""
    plan: Plan = ()
    """The whole problem, planned with this equation in place of the right one."""
    when: Expr | None = None
    """For the mistake of taking the wrong case, which no author writes: the test of the case that is taken."""
    changes: Mapping[str, Compare] = field(default_factory=dict)
    """Where it reaches them through calculus, what the relations between numbers become, by their indexes."""
    formulas: Mapping[str, Expr] = field(default_factory=dict)
    """And what each function becomes."""


@dataclass(frozen=True)
class Law:
    """A shared relation, as a formula sheet lists it."""

    name: str
    title: str
    equation: Compare
    symbols: Mapping[str, str] = field(default_factory=dict)
    """What each symbol stands for."""


@dataclass(frozen=True)
class Calculus:
    """How a relation that holds calculus or defines a function is worked out."""

    written: Compare
    stages: tuple[Compare, ...]
    """The lines of its working. The last is free of calculus and of functions."""
    asides: tuple[Compare, ...] = ()
    """What is worked out before them."""
    integrals: tuple[Compare, ...] = ()
    """Each integral whose closed form may not hold for all values, with that form."""


@dataclass(frozen=True)
class UnknownFunction:
    """An unknown that depends on a variable, and so has a formula in place of a value."""

    quantity: Quantity
    formula: Expr
    """In variables and numbers alone."""
    relation: int
    constant: str = ""
    """For an indefinite integral, the letter of the constant that is to be added to the formula."""


@dataclass(frozen=True)
class Relation:
    equation: Compare
    why: str = ""
    empirical: bool = False
    law: Law | None = None
    when: Expr | None = None
    cases: tuple[int, ...] = ()
    """With `when`, the indexes of all the relations of which one holds at a time, its own included."""
    calculus: Calculus | None = None
    """With this, `equation` is what it comes to; for a relation that defines a function, 0 = 0."""


@dataclass(frozen=True)
class Way:
    """One way in which a student might compute an unknown. Routes are chains of these."""

    target: str
    roots: tuple[Root, ...]
    relations: tuple[int, ...]


@dataclass(frozen=True)
class Case:
    answer: str
    when: Expr | None = None
    """None for the last case, which takes all that is left."""
    why: str = ""


@dataclass(frozen=True)
class Verdict:
    """An answer in words that follows from the numbers. The first case that holds is the answer."""

    name: str
    cases: tuple[Case, ...]

    @property
    def options(self) -> tuple["Option", ...]:
        return tuple(map(Option, dict.fromkeys(case.answer for case in self.cases)))


@dataclass(frozen=True)
class Tolerance:
    kind: Literal["relative", "absolute", "figures"] = "relative"
    amount: float = 0.01
    """A fraction, an amount in the answer's shown unit, or a number of significant figures."""


@dataclass(frozen=True)
class Policy:
    """How one part is marked."""

    tolerance: Tolerance = Tolerance()
    unit_required: bool = False
    follow_through: float = 1.0
    """The share of the marks for an answer that follows from an earlier wrong one."""
    unit_slip: float = 0.5
    """The share for the right number with a wrong unit, or without one that is required."""
    strict: bool = False
    """Mark by the tolerance alone, with no replay of honest rounding."""
    method: float = 0.0
    """The share of the marks that the working can earn."""
    require_working: bool = False
    """A right answer loses what its working lacks of that share."""


@dataclass(frozen=True)
class Option:
    text: str
    correct: bool = False
    says: str = ""


@dataclass(frozen=True)
class Point:
    """A marking point of a written answer, or, with an `equation`, a line of a derivation."""

    text: str
    marks: float = 0.0
    equation: Compare | None = None
    premise: bool = False
    """A line that is taken as known, not proved from those before it."""


@dataclass(frozen=True)
class Part:
    kind: PartKind
    symbol: str
    """The unknown or verdict that it asks for; for the other kinds, a name unique in the template."""
    marks: float = 1.0
    prompt: str = ""
    policy: Policy = Policy()
    own_rules: tuple[str, ...] = ()
    """The fields of `policy` that the template sets for this part, which an exam's defaults leave alone."""
    options: tuple[Option, ...] = ()
    """Of a choice; of a verdict, its possible answers, none marked as correct."""
    answer: str = ""
    """The model answer of a written part, or the explanation of a choice."""
    points: tuple[Point, ...] = ()
    guessable: bool = False
    in_terms_of: tuple[str, ...] = ()
    """The symbols that a formula may hold."""
    formula: Expr | None = field(default=None, compare=False)
    expansion: Expr | None = field(default=None, compare=False)
    """A formula's key at its simplest, and as substitution leaves it."""
    step_of: str = ""
    """The part that takes its marks if an exam leaves it out."""

    @cached_property
    def traits(self) -> Traits:
        return TRAITS[self.kind]

    @property
    def method_share(self) -> float:
        """An exam's rule reaches every part, but only a number's working can be judged."""
        return self.policy.method if self.traits.has_number else 0.0


@dataclass(frozen=True)
class FigureLabel:
    across: float
    down: float
    """Shares of the picture's width and height, from its top left."""
    text: str
    align: Literal["left", "center", "right"] = "center"
    on_paper: bool = True


@dataclass(frozen=True)
class FigureUse:
    """A template's request for a figure."""

    name: str
    """Of a drawing, or of an image's file."""
    inputs: Mapping[str, Expr] = field(default_factory=dict)
    """The figure's parameters, as expressions in the template's symbols."""
    options: Mapping[str, str] = field(default_factory=dict)
    caption: str = ""
    on_paper: bool = False
    """The solution always shows it."""
    image: Image | None = None
    alt: str = ""
    labels: tuple[FigureLabel, ...] = ()
    width: float = 0.0
    """In points; 0 leaves it to the image."""
    plot: Plot | None = None

    @property
    def paper_labels(self) -> tuple[str, ...]:
        """Their texts. They state givens, as the statement does."""
        return tuple(label.text for label in self.labels if self.on_paper and label.on_paper)


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Measure]
    expect: Mapping[str, str]
    """A value for an unknown, or the words of a verdict."""
    by_hand: Mapping[str, str] = field(default_factory=dict)
    """Answers as a person typed them, which must earn full marks."""
    line: int | None = None


@dataclass(frozen=True)
class Draw:
    """One given to draw, after `steps` have found what its range depends on."""

    symbol: str
    steps: Plan = ()


@dataclass(frozen=True, eq=False)
class Template:
    """Compared and hashed by identity, so that work on it can be cached."""

    id: str
    title: str
    statement: str
    parts: tuple[Part, ...]
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    relations: tuple[Relation, ...] = ()
    require: tuple[Expr, ...] = ()
    verdicts: Mapping[str, Verdict] = field(default_factory=dict)
    mistakes: tuple[Mistake, ...] = ()
    draws: tuple[Draw, ...] = ()
    plan: Plan = ()
    ways: tuple[Way, ...] = ()
    figures: tuple[FigureUse, ...] = ()
    examples: tuple[Example, ...] = ()
    tags: tuple[str, ...] = ()
    warnings: tuple[Fault, ...] = ()
    """Where its file may mean something else than it was taken for. An exam's record leaves them out."""
    tables: tuple[DataTable, ...] = ()
    other_wordings: tuple[str, ...] = ()
    """What a student may get in place of `statement`."""
    markup: Literal["plain", "markdown"] = "plain"
    variables: Mapping[str, Quantity] = field(default_factory=dict)
    functions: Mapping[str, UnknownFunction] = field(default_factory=dict)
    """Neither these nor the variables are among the `quantities`, each of which has one value."""

    @cached_property
    def marks(self) -> float:
        return round(sum(part.marks for part in self.parts), 9)

    @property
    def takes_working(self) -> bool:
        """Whether it has a part whose working can be judged."""
        return any(part.traits.has_number for part in self.parts)

    @cached_property
    def has_method_marks(self) -> bool:
        return any(part.method_share for part in self.parts)

    @property
    def wordings(self) -> tuple[str, ...]:
        return (self.statement, *self.other_wordings)

    @cached_property
    def shows(self) -> tuple[tuple[str, str], ...]:
        """Each symbol that does not print as it is spelt, with its `show`."""
        return tuple((symbol, each.show) for symbol, each in self.declared.items() if each.show)

    @cached_property
    def declared(self) -> dict[str, Quantity]:
        """The quantities, with the variables and the functions."""
        functions = {symbol: each.quantity for symbol, each in self.functions.items()}
        return {**self.quantities, **self.variables, **functions}

    @cached_property
    def knowns(self) -> tuple[str, ...]:
        """The givens and constants."""
        return tuple(symbol for symbol, quantity in self.quantities.items() if quantity.role != "unknown")

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return tuple(symbol for symbol, quantity in self.quantities.items() if quantity.role == "unknown")

    @cached_property
    def complex_unknowns(self) -> tuple[str, ...]:
        return tuple(symbol for symbol, quantity in self.quantities.items() if quantity.complex)

    @cached_property
    def real_equations(self) -> dict[int, Compare]:
        """The `equations` that involve no complex number."""
        names = self.complex_unknowns
        return {index: each for index, each in self.equations.items() if not involves_complex(each, names)}

    @cached_property
    def equations(self) -> dict[int, Compare]:
        """What always holds, by the relation's index. A set of cases is one equation, under its first."""
        return self.equations_with({})

    def equations_with(self, changes: Mapping[int, Compare]) -> dict[int, Compare]:
        """The `equations`, with these in place of some relations' own."""
        own = {index: changes.get(index, each.equation) for index, each in enumerate(self.relations)}
        for function in self.functions.values():
            del own[function.relation]
        for cases in self.case_sets:
            tests = [when for index in cases if (when := self.relations[index].when)]
            own[cases[0]] = merged(tests, [own.pop(index) for index in cases])
        return dict(sorted(own.items()))

    @cached_property
    def case_sets(self) -> tuple[tuple[int, ...], ...]:
        return tuple(dict.fromkeys(each.cases for each in self.relations if each.cases))

    @cached_property
    def bounded(self) -> frozenset[str]:
        """The symbols that stand alone on one side of a requirement."""
        return frozenset(
            side.name for test in self.require for side in test.children if isinstance(side, Sym)
        )

    @cached_property
    def spare_relations(self) -> tuple[int, ...]:
        """The indexes of the relations that the plan does not need, which must hold all the same."""
        used = {index for step in self.plan for index in step.relations}
        return tuple(index for index in self.equations if index not in used)


def part_that_finds(symbol: str, verdicts: Mapping[str, Verdict], quantities: Mapping[str, Quantity]) -> Part:
    options = verdicts[symbol].options if symbol in verdicts else ()
    is_complex = symbol in quantities and quantities[symbol].complex
    return Part(kind_that_finds(symbol, verdicts, is_complex), symbol, options=options)


def part_letter(index: int) -> str:
    return chr(ord("a") + index)


def option_letter(index: int) -> str:
    return chr(ord("A") + index)


def option_letters(indexes: Iterable[int]) -> str:
    return ", ".join(map(option_letter, sorted(indexes)))
