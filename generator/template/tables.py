"""Reads a template's tables, from its own rows or from a file in its folder."""

from collections.abc import Sequence
from pathlib import Path

from workings.generator.algebra.parser import NAME, RESERVED
from workings.generator.common.errors import WorkingsError, in_words
from workings.generator.common.yaml_file import YamlFile
from workings.generator.model.tables import DataColumn, DataTable
from workings.generator.template.places import lies_within
from workings.generator.template.schema import TableSchema, TemplateSchema
from workings.generator.template.table_cells import Units, table_cell
from workings.generator.template.table_files import file_rows
from workings.generator.units import parse_unit

MAX_ROWS = 500
MAX_FILE_BYTES = 1_000_000


def read_tables(file: YamlFile, schema: TemplateSchema) -> tuple[dict[str, DataTable], list[Path]]:
    """The tables that could be read, and the files that they came from."""
    tables, paths = {}, []
    taken = {*schema.given, *schema.constants, *schema.find, *schema.verdicts}
    for name, entry in schema.tables.items():
        before = len(file.faults)
        with file.at("tables", name):
            _check_name(name, "table")
            if name in taken:
                raise WorkingsError(f"'{name}' is both a table and a quantity.", "Rename one.")
            if (entry.rows is None) == (entry.file is None):
                raise WorkingsError("A table needs `rows`, or else `file`.", "Give it one of them.")
            units = _units(file, name, entry)
            if len(file.faults) > before:
                continue
            if entry.file is None:
                rows = _own_rows(file, name, entry.rows or [], units)
            else:
                paths.append(_path(file.path.parent, entry.file))
                rows = file_rows(paths[-1], units)
            if len(file.faults) == before:
                tables[name] = DataTable(name, _columns(rows, units), entry.name, entry.hidden)
    return tables, paths


def _check_name(name: str, kind: str) -> None:
    if not NAME.fullmatch(name) or name in RESERVED or len(name) > 30:
        cure = "Use up to 30 Latin letters, digits and _, such as p_v."
        raise WorkingsError(f"'{name:.40}' cannot be the name of a {kind}.", cure)


def _units(file: YamlFile, table: str, entry: TableSchema) -> Units:
    units: Units = {}
    for name, text in entry.columns.items():
        with file.at("tables", table, "columns", name):
            _check_name(name, "column")
            units[name] = None if text == "text" else parse_unit(text or "")
    return units


def _columns(rows: Sequence[Sequence[str]], units: Units) -> tuple[DataColumn, ...]:
    if not 1 <= len(rows) <= MAX_ROWS:
        raise WorkingsError(f"It has {len(rows):,} rows.", f"Give it from 1 to {MAX_ROWS}.")
    cells = zip(*rows, strict=True)
    return tuple(DataColumn(name, own, unit) for (name, unit), own in zip(units.items(), cells, strict=True))


def _own_rows(
    file: YamlFile, table: str, rows: Sequence[Sequence[str | None]], units: Units
) -> list[list[str]]:
    read = []
    for index, row in enumerate(rows):
        with file.at("tables", table, "rows", index):
            if len(row) != len(units):
                message = f"This row has {len(row)} cells, but the columns are {in_words(units)}."
                raise WorkingsError(message, "Give one for each, with a point for decimals and ~ for none.")
            read.append(
                [table_cell(text or "", name, units[name]) for text, name in zip(row, units, strict=True)]
            )
    return read


def _path(folder: Path, name: str) -> Path:
    path = folder / name
    try:
        is_inside, is_file = lies_within(path, folder), path.is_file()
    except (OSError, ValueError, RuntimeError):
        is_inside, is_file = True, False
    if not is_inside:
        raise WorkingsError(f"'{name:.80}' lies outside the template's folder.", "Copy it into that folder.")
    if not is_file:
        raise WorkingsError(f"There is no file '{name:.80}'.", "Put it in the template's folder.")
    if path.stat().st_size > MAX_FILE_BYTES:
        raise WorkingsError(f"'{name:.80}' is over {MAX_FILE_BYTES:,} bytes.", "Keep only the rows you need.")
    return path
