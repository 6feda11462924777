"""The figures that a template can ask for: checks each request, and draws it for a variant."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from pkgutil import iter_modules

from workings.generator.algebra.expression import Expr, Sym
from workings.generator.common.errors import Fault, in_words, suggest
from workings.generator.figures.collisions import overlaps
from workings.generator.figures.scene import CannotScaleError, FigureKind, Parameter, Scene
from workings.generator.figures.shapes import Drawing
from workings.generator.figures.sketchbook import Sketchbook
from workings.generator.model.template import FigureUse, Quantity, Template
from workings.generator.model.variant import Variant
from workings.generator.notation.nodes import Rich
from workings.generator.solution.text import rich_text
from workings.generator.units import convertible

_PLACEHOLDER = re.compile(r"\{[{%](.*?)[}%]\}", re.DOTALL)


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: Rich

    @property
    def description(self) -> str:
        """For a reader who cannot see it. It tells no more than the drawing does."""
        return self.drawing.description


NO_FIGURE = Figure(Drawing(0, 0), ())
"""Holds a figure's place in a stencil."""


@cache
def figure_kinds() -> dict[str, FigureKind]:
    """By name. Each module of the course's `drawings` folder offers its own, as `FIGURES`."""
    course = import_module("workings.templates.drawings")
    modules = (import_module(f"{course.__name__}.{each.name}") for each in iter_modules(course.__path__))
    return {name: kind for module in modules for name, kind in getattr(module, "FIGURES", {}).items()}


def figures_for(variant: Variant, *, solution: bool) -> tuple[Figure, ...]:
    """The solution's figures, to scale, or the paper's, which are sketched from the givens alone."""
    figures = []
    for place, use in enumerate(variant.template.figures):
        if solution or use.on_paper:
            drawing, _ = _draw(place, variant, solution)
            caption = rich_text(use.caption, variant) if use.caption else _title(use)
            figures.append(Figure(drawing, caption))
    return tuple(figures)


def _title(use: FigureUse) -> Rich:
    return () if use.image or use.plot else (f"{figure_kinds()[use.name].title}.",)


def figure_problems(variant: Variant) -> list[str]:
    """A sentence for each overlap, each value that contradicts the drawing, and each figure not drawable."""
    found = []
    for place, use in enumerate(variant.template.figures):
        for solution in (True, False) if use.on_paper else (True,):
            drawing, problems = _draw(place, variant, solution)
            where = f"Figure '{use.name}' {'in the solution' if solution else 'on the paper'}"
            found += [f"{where}: {problem}" for problem in (*problems, *overlaps(drawing))]
    return found


def _draw(place: int, variant: Variant, solution: bool) -> tuple[Drawing, list[str]]:
    use = variant.template.figures[place]
    if use.image:
        from workings.generator.figures.labelled import labelled_picture

        return labelled_picture(use, use.image, variant, solution), []
    if use.plot:
        from workings.generator.figures.plots import plotted

        return plotted(use.plot, variant, solution)
    kind = figure_kinds()[use.name]

    def drawn(to_scale: bool) -> tuple[Drawing, list[str]]:
        book = _sketchbook(variant.template, place, solution, to_scale)
        return book.drawn(Scene(kind, use, variant, solution=solution, to_scale=to_scale))

    try:
        return drawn(to_scale=solution)
    except CannotScaleError as reason:
        # Pinned values can be anything, and a solution is still worth having with a sketch.
        return drawn(to_scale=False)[0], [f"{reason} It is only sketched."]


@lru_cache(maxsize=128)
def _sketchbook(template: Template, place: int, _solution: bool, _to_scale: bool) -> Sketchbook:
    return Sketchbook(figure_kinds()[template.figures[place].name])


def check_figure(use: FigureUse, quantities: Mapping[str, Quantity]) -> list[Fault]:
    """All that is wrong with a request. The caller adds the file and the line."""
    kind = figure_kinds().get(use.name)
    if kind is None:
        return [Fault(f"There is no figure called '{use.name}'.", suggest(use.name, figure_kinds()))]
    faults = [*_missing(use, kind), *_option_faults(use, kind), *_caption_faults(use, quantities)]
    for name, expression in use.inputs.items():
        if name not in kind.parameters:
            cure = "Put it under 'options'." if name in kind.options else suggest(name, kind.parameters)
            faults.append(Fault(f"The figure '{use.name}' has no parameter '{name}'.", cure))
        else:
            faults += _input_faults(name, expression, kind.parameters[name], use, quantities)
    return faults


def _missing(use: FigureUse, kind: FigureKind) -> Iterator[Fault]:
    groups = [(kind.one_of, "")]
    groups += [((name,), "") for name, parameter in kind.parameters.items() if parameter.required]
    groups += [(kind.parameters[name].needs, name) for name in use.inputs if name in kind.parameters]
    for names, dependent in groups:
        if names and not any(name in use.inputs for name in names):
            wanted = in_words((f"'{name}'" for name in names), "or")
            purpose = f" to show '{dependent}'" if dependent else ""
            yield Fault(f"The figure '{use.name}' needs {wanted}{purpose}.", "Add it under 'with'.")


def _option_faults(use: FigureUse, kind: FigureKind) -> Iterator[Fault]:
    for name, word in use.options.items():
        if name not in kind.options:
            cure = "Put it under 'with'." if name in kind.parameters else suggest(name, kind.options)
            yield Fault(f"The figure '{use.name}' has no option '{name}'.", cure)
        elif word not in kind.options[name]:
            yield Fault(f"The option '{name}' cannot be '{word}'.", suggest(word, kind.options[name]))


def _caption_faults(use: FigureUse, quantities: Mapping[str, Quantity]) -> Iterator[Fault]:
    printed = re.findall(r"\w+", " ".join(_PLACEHOLDER.findall(use.caption))) if use.on_paper else []
    for name in dict.fromkeys(printed):
        if name in quantities and quantities[name].role == "unknown":
            yield Fault(
                f"The caption would print the unknown '{name}' on the paper.",
                f"Write ${name}$ for its symbol, or keep the figure off the paper.",
            )


def _input_faults(
    name: str, expression: Expr, parameter: Parameter, use: FigureUse, quantities: Mapping[str, Quantity]
) -> Iterator[Fault]:
    for symbol in expression.symbols:
        if symbol not in quantities:
            yield Fault(f"Unknown symbol '{symbol}'.", suggest(symbol, quantities))
    variable = use.inputs.get(parameter.varies_with)
    if isinstance(variable, Sym) and variable.name not in expression.symbols:
        yield Fault(
            f"The curve '{name}' does not depend on {variable}.",
            f"Write the {parameter.meaning} as an expression in {variable}.",
        )
    if not isinstance(expression, Sym):
        if parameter.plain:
            yield Fault(f"'{name}' cannot be an expression.", "Give the symbol of one quantity.")
    elif (quantity := quantities.get(expression.name)) and not convertible(quantity.unit, parameter.unit):
        has = f"is in {quantity.unit.text}" if quantity.unit.text else "has no unit"
        wanted = f"in a unit such as {parameter.unit.text}" if parameter.unit.text else "with no unit"
        yield Fault(f"'{name}' cannot be {expression}, which {has}.", f"Give a quantity {wanted}.")
