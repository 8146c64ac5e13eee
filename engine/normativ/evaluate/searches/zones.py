"""Zones on a field. A zone's value is its area."""

from normativ.errors import fault
from normativ.evaluate.failures import RefusedError
from normativ.evaluate.record import Finding
from normativ.evaluate.searches.call import Call, Found
from normativ.field import zones
from normativ.field.grid import Field
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, say


def contour(call: Call) -> Found:
    field, level = call.subject(Field), call["above"]
    if any(min(grid.sides) < 2 for grid in field.grids):
        raise RefusedError(fault("grid_has_no_area", call.frame.place))
    zone = zones.zone_above(field, level, call["with_base"])
    return _found(call, zone, say("contour_above", measure=field.measure, level=numeral(level)))


def reach(call: Call) -> Found:
    account = (say("reach_towards", bearing=numeral(call["bearing"])),)
    return {"distance": zones.reach(call.subject(zones.Zone), call["bearing"])}, Finding(
        None, lambda: account
    )


def stretched(call: Call) -> Found:
    sides = [zones.Side(row["bearing"], row["factor"], row["frequency"]) for row in call.rows("sides")]
    return _found(call, zones.stretched(call.subject(zones.Zone), sides), say("search_stretched"))


def union(call: Call) -> Found:
    return _found(
        call, zones.joined([row.subject(zones.Zone) for row in call.rows("zones")]), say("search_union")
    )


def _found(call: Call, zone: zones.Zone, how: Text) -> Found:
    assert call.outcome
    warnings = [say("zone_cut", name=call.outcome.name)] if zone.is_cut else []
    account = (how, say("zone_pieces", count=len(zone.shape.geoms)))
    return {"area": zone.shape.area}, Finding(zone, lambda: account, warnings=tuple(warnings))
