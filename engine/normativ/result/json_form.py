"""A result as plain data. Programs are written against these keys."""

import hashlib
from typing import Any

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Outcome
from normativ.program.declaration import NUMBER
from normativ.program.method import ROW_NAME
from normativ.result.tree import Branch, answer_tree
from normativ.result.verdicts import Verdict, verdict_of
from normativ.scenario.scenario import ONLY


def json_form(evaluations: dict[str, Evaluation], overlays: list[str], lang: str) -> dict[str, Any]:
    parts = {name: _calculation(evaluation, overlays, lang) for name, evaluation in evaluations.items()}
    rules = {"fingerprint": fingerprint_of(evaluations), "overlays": overlays}
    return parts.get(ONLY) or _chain(parts, rules)


def fingerprint_of(evaluations: dict[str, Evaluation]) -> str:
    if ONLY in evaluations:
        return evaluations[ONLY].method.fingerprint
    fingerprints = sorted({evaluation.method.fingerprint for evaluation in evaluations.values()})
    return hashlib.sha256(" ".join(fingerprints).encode()).hexdigest()


def _chain(parts: dict[str, dict[str, Any]], rules: dict[str, Any]) -> dict[str, Any]:
    """The keys of a single calculation, with each name under that of its calculation."""
    chain: dict[str, Any] = {key: _shared(parts, key) for key in ("method", "date", "edition")}
    chain["results"] = {name: part["results"] for name, part in parts.items()}
    for key in ("verdicts", "inputs", "steps"):
        chain[key] = [
            item | {"name": f"{name}.{item['name']}"} for name in parts for item in parts[name][key]
        ]
    for key in ("warnings", "remarks"):
        chain[key] = [f"{name}: {text}" for name in parts for text in parts[name][key]]
    chain["rules"] = rules
    own = ("method", "date", "edition", "rules")
    return chain | {"calculations": {name: {key: part[key] for key in own} for name, part in parts.items()}}


def _shared(parts: dict[str, dict[str, Any]], key: str) -> Any:
    values = {part[key] for part in parts.values()}
    return values.pop() if len(values) == 1 else None


def _calculation(evaluation: Evaluation, overlays: list[str], lang: str) -> dict[str, Any]:
    from normativ.derivation.steps import derive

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
    head = {"name": verdict.answer.path, "value": verdict.answer.outcome.value}
    return head | _ground(verdict, lang) | {"further": [_ground(other, lang) for other in verdict.further]}


def _ground(verdict: Verdict, lang: str) -> dict[str, Any]:
    margin = verdict.margin and {"value": verdict.margin.value, "unit": str(verdict.margin.unit)}
    return {"reason": verdict.reason(lang), "margin": margin}
