"""A result as plain data. Programs are written against these keys."""

from typing import Any

from normativ.derivation.steps import derive
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import ROW_NAME
from normativ.evaluate.record import Outcome
from normativ.program.declaration import NUMBER
from normativ.result.tree import Branch, answer_tree
from normativ.result.verdicts import Verdict, verdict_of


def json_form(evaluation: Evaluation, overlays: list[str], lang: str) -> dict[str, Any]:
    derivation = derive(evaluation.outcomes)
    verdicts = [
        verdict_of(answer) for answer in evaluation.answers if answer.outcome.quantity.declared.is_verdict
    ]
    return {
        "method": evaluation.method.name,
        "date": evaluation.root.run.date.isoformat(),
        "edition": evaluation.edition.title(lang) if evaluation.edition else None,
        "results": _branch(answer_tree(evaluation)),
        "verdicts": [_verdict(verdict, lang) for verdict in verdicts],
        "inputs": [step.to_dict(lang) for step in derivation.inputs],
        "steps": [step.to_dict(lang) for step in derivation.steps],
        "warnings": [warning(lang) for warning in evaluation.warnings],
        "remarks": [remark(lang) for remark in evaluation.remarks],
        "rules": {"fingerprint": evaluation.method.fingerprint, "overlays": overlays},
    }


def _branch(branch: Branch) -> dict[str, Any]:
    values: dict[str, Any] = {name: _value(outcome) for name, outcome in branch.values.items()}
    if (name := branch.frame.row_name) is not None:
        values = {ROW_NAME: name} | {key: value for key, value in values.items() if key != ROW_NAME}
    return values | {key: [_branch(row) for row in rows] for key, rows in branch.lists.items()}


def _value(outcome: Outcome) -> dict[str, Any]:
    declared = outcome.quantity.declared
    return {"value": outcome.value} | ({"unit": str(declared.unit)} if declared.kind == NUMBER else {})


def _verdict(verdict: Verdict, lang: str) -> dict[str, Any]:
    margin = verdict.margin and {"value": verdict.margin.value, "unit": str(verdict.margin.unit)}
    value = verdict.answer.outcome.value
    return {"name": verdict.answer.path, "value": value, "reason": verdict.reason(lang), "margin": margin}
