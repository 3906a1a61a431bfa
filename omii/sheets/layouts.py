"""The places of a sheet's boxes. They are stored when it is first printed, and never change."""

from collections.abc import Mapping
from typing import Any

from exercises.typesetting.page_layout import SheetLayout
from omii.sheets.models import Sheet


def as_stored(layout: SheetLayout) -> dict[str, Any]:
    """A layout as `Sheet.layout` holds it. Each box is its page in the sheet, problem, answer, option and rectangle."""
    before = layout.first_page - 1
    return {
        "pages": layout.pages,
        "boxes": [[box.page - before, box.position, box.answer, box.option, list(box.box)] for box in layout.boxes],
    }


def pages_with_boxes(sheet: Sheet) -> set[int]:
    return {box[0] for box in sheet.layout["boxes"]} if sheet.layout else set()


def store_layouts(printed: Mapping[int, SheetLayout]) -> None:
    """Record how sheets, given by their ids, have just been printed."""
    sheets = list(Sheet.objects.filter(pk__in=printed).only("layout", "has_moved"))
    for sheet in sheets:
        layout = as_stored(printed[sheet.pk])
        sheet.layout = sheet.layout or layout
        sheet.has_moved |= sheet.layout != layout
    Sheet.objects.bulk_update(sheets, ["layout", "has_moved"])
