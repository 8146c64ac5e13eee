"""Saves one grid of cells in each workbook format, with libraries other than those that read it."""

import io
from datetime import date
from typing import NamedTuple


class Formatted(NamedTuple):
    value: object
    number_format: str


def xlsx(sheets, merged=(), hidden_rows=(), hidden_sheets=()):
    """`merged` holds (top, bottom, left, right), counted from 0."""
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_date_format": "dd.mm.yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for top, bottom, left, right in merged:
                sheet.merge_range(top, left, bottom, right, "")
            for line, column, cell in _cells(rows):
                if isinstance(cell, Formatted):
                    sheet.write(line, column, cell.value, book.add_format({"num_format": cell.number_format}))
                else:
                    sheet.write(line, column, cell)
            for line in hidden_rows:
                sheet.set_row(line, options={"hidden": True})
            sheet.hide() if name in hidden_sheets else sheet.activate()
    return file.getvalue()


def xls(sheets, merged=(), hidden_rows=(), hidden_sheets=()):
    import xlwt

    book, file = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for corners in merged:
            sheet.merge(*corners)
        for line, column, cell in _cells(rows):
            if not isinstance(cell, Formatted):
                cell = Formatted(cell, "dd.mm.yyyy" if isinstance(cell, date) else "General")
            sheet.write(line, column, cell.value, xlwt.easyxf(num_format_str=cell.number_format))
        for line in hidden_rows:
            sheet.row(line).hidden = True
        sheet.visibility = int(name in hidden_sheets)
    book.save(file)
    return file.getvalue()


def ods(sheets, merged=(), hidden_rows=(), hidden_sheets=()):
    from odf import opendocument, style, table

    book, file = opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    hidden = style.Style(name="hidden", family="table")
    hidden.addElement(style.TableProperties(display="false"))
    book.automaticstyles.addElement(hidden)
    spans = {(top, left): bottom - top + 1 for top, bottom, left, _ in merged}
    for name, rows in sheets.items():
        sheet = table.Table(name=name, **({"stylename": hidden} if name in hidden_sheets else {}))
        for line, cells in enumerate(rows):
            row = table.TableRow(visibility="collapse" if line in hidden_rows else "visible")
            for column, cell in enumerate(cells):
                row.addElement(_ods_cell(cell, spans.get((line, column), 1)))
            row.addElement(table.TableCell(numbercolumnsrepeated=16_000))
            sheet.addElement(row)
        sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
        book.spreadsheet.addElement(sheet)
    book.write(file)
    return file.getvalue()


def _ods_cell(cell, rows):
    from odf import table, text

    value, number_format = cell if isinstance(cell, Formatted) else (cell, "")
    if isinstance(value, int | float):
        kind = "percentage" if number_format.endswith("%") else "float"
        return table.TableCell(valuetype=kind, value=value, numberrowsspanned=rows)
    if isinstance(value, date):
        return table.TableCell(valuetype="date", datevalue=value.isoformat())
    written = table.TableCell(numberrowsspanned=rows)
    if value:
        written.addElement(text.P(text=value))
    return written


def _cells(rows):
    return ((line, at, cell) for line, row in enumerate(rows) for at, cell in enumerate(row) if cell != "")


FORMATS = (xlsx, xls, ods)
