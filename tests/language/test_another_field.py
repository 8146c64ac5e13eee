"""The engine knows no ecology: a timber beam, written only in YAML."""

import json

import pytest

METHOD = """
    method: timber.beam
    title: {ru: Прогиб балки, en: Deflection of a beam}
    results: [sag, stiff, h_min]
    quantities:
      wood: {title: {ru: Порода, en: Wood}, one_of: timber.woods}
      E:
        title: {ru: Модуль упругости, en: Modulus of elasticity}
        unit: GPa
        given: [wood]
        lookup: {table: timber.woods, column: E, where: {wood: wood}}
      L: {title: {ru: Пролёт, en: Span}, unit: m, valid: L > 0}
      b: {title: {ru: Ширина, en: Width}, unit: mm}
      h: {title: {ru: Высота, en: Depth}, unit: mm}
      loads: {title: {ru: Нагрузки, en: Loads}, type: list}
      loads.Q: {title: {ru: Нагрузка, en: Load}, unit: kN/m}
      I: {title: {ru: Момент инерции, en: Second moment}, unit: cm^4, formula: b * h^3 / 12}
      sag:
        title: {ru: Прогиб, en: Deflection}
        unit: mm
        ref: Any handbook
        formula: 5 * sum(loads.Q) * L^4 / (384 * E * I)
      stiff: {title: {ru: Жёсткость, en: Stiff enough}, type: verdict, formula: sag <= L / 250}
      h_min:
        title: {ru: Наименьшая высота, en: Least depth}
        unit: mm
        solve: {vary: h, least_from_which: stiff, between: [1 cm, 1 m]}
"""
TABLE = """
    table: timber.woods
    title: {ru: Породы, en: Woods}
    columns: {wood: {key: exact}, E: {unit: MPa}}
    rows: [{wood: pine, title: {ru: сосна, en: pine}, E: 10000}]
"""
SCENARIO = """
    method: timber.beam
    inputs: {wood: Сосна, L: 4 м, b: 10 см, h: 0.2 m, loads: [{Q: 1 kN/m}, {Q: 2000 Н/м}]}
"""


def test_it_runs_and_explains_itself(overlay, saved, cli):
    arguments = [saved(SCENARIO), "--rules", overlay(METHOD, TABLE)]
    results = json.loads(cli("run", *arguments, "--format", "json")[1])["results"]
    sag = 5 * 3000 * 4**4 / (384 * 1e10 * 0.1 * 0.2**3 / 12) * 1000
    assert results["sag"] == {"value": pytest.approx(sag), "unit": "mm"}
    assert results["stiff"] == {"value": True}
    assert results["h_min"]["value"] == pytest.approx(200 * (sag / 16) ** (1 / 3))

    russian = cli("explain", *arguments, "--lang", "ru")[1]
    assert "I = b·h³/12 = 100·200³/12·0,0001 = 6667 см⁴" in russian
    assert "строка: сосна → 10000 МПа" in russian
    assert "sag = 5·ΣQ·L⁴/(384·E·I) = 5·(1 + 2)·4⁴/(384·10·6667)·100000 = 15 мм" in russian
    assert "timber.beam" in cli("list", *arguments[1:])[1]
    assert "Modulus of elasticity, GPa; or give wood" in cli("new", "timber.beam", *arguments[1:])[1]
