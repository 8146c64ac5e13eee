"""Puts a report together, section by section."""

from importlib.metadata import version

from normativ.derivation.step import Step
from normativ.derivation.steps import derive
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Finding, Outcome
from normativ.reporting.caveats import add_caveats, cited, every_step
from normativ.reporting.conclusions import add_conclusions
from normativ.reporting.document import LEAD, NOTE, SUBTITLE, TITLE, Document
from normativ.reporting.findings import add_results, add_task
from normativ.reporting.names import Names
from normativ.reporting.working import add_inputs, add_steps
from normativ.result.result import Result
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import ONLY
from normativ.wording.numerals import day
from normativ.wording.text import Text, as_text, join, pick, say


def composed(result: Result, lang: str, picture_form: str, all_rows: bool = False) -> Document:
    """In a chain, each calculation is a section with all its parts under it."""
    scenario, evaluations = result.scenario, result.evaluations
    methods = dict.fromkeys(evaluation.method.title for evaluation in evaluations.values())
    document = Document(scenario.title or join(". ", methods), lang, all_rows)
    document.paragraph(document.title, TITLE)
    document.paragraph(say("report_subtitle"), SUBTITLE)
    document.heading(say("report_task"))
    document.free_text(scenario.note)
    if ONLY in evaluations:
        add_task(document, evaluations[ONLY])
    else:
        document.enumeration(say("report_chain"), [_title(result, name) for name in evaluations])
    steps: list[Step] = []
    for name, evaluation in evaluations.items():
        if name != ONLY:
            document.heading(_title(result, name))
            document.free_text(scenario.calculations[name].note)
            add_task(document, evaluation)
        steps += _add_calculation(document, evaluation, 1 if name == ONLY else 2, picture_form)
    _add_sources(document, result, steps)
    _add_record(document, result)
    document.add_appendix()
    document.add_contents()
    return document


def _title(result: Result, name: str) -> Text:
    """With the name by which later calculations take its results."""
    own = result.scenario.calculations[name].title
    return join(": ", (result.evaluations[name].method.title, own)) + f" ({name})"


def _add_calculation(document: Document, evaluation: Evaluation, level: int, picture_form: str) -> list[Step]:
    derivation = derive(_with_one_search_unfolded(evaluation.outcomes))
    steps, names = every_step(derivation), Names(evaluation)
    document.heading(say("inputs"), level)
    add_inputs(document, derivation.inputs)
    document.heading(say("report_working"), level)
    numbered = add_steps(document, derivation.steps, {answer.outcome for answer in evaluation.answers}, names)
    document.heading(say("report_results"), level)
    add_results(document, evaluation, picture_form)
    document.heading(say("report_conclusions"), level)
    add_conclusions(document, evaluation)
    document.heading(say("report_caveats"), level)
    add_caveats(document, evaluation, steps, numbered, names)
    return steps


def _with_one_search_unfolded(outcomes: list[Outcome]) -> list[Outcome]:
    """The first search that has formulas behind it shows them, as the example for the rest."""
    for at, outcome in enumerate(outcomes):
        if isinstance(outcome.detail, Finding) and outcome.detail.workings:
            return [*outcomes[:at], *outcome.detail.workings(), *outcomes[at:]]
    return outcomes


def _add_sources(document: Document, result: Result, steps: list[Step]) -> None:
    document.heading(say("report_sources"))
    citations = cited(steps, open_rulebook(result.scenario.overlays).library.sources.values(), document.lang)
    for number, citation in enumerate(citations, 1):
        document.paragraph(
            f"{number}\u00a0" + as_text(citation) + "." * (not pick(citation, document.lang).endswith("."))
        )
    if not citations:
        document.paragraph(say("report_no_sources"))


def _add_record(document: Document, result: Result) -> None:
    document.heading(say("report_record"))
    if overlays := result.scenario.overlays:
        document.paragraph(say("report_overlays", folders=", ".join(map(str, overlays))))
    records = {_rules(each): each.method.fingerprint for each in result.evaluations.values()}
    if ONLY not in result.evaluations:
        records[say("report_whole_chain")] = result.fingerprint
    for rules, fingerprint in records.items():
        document.paragraph(rules, LEAD)
        document.paragraph(say("fingerprint", hash=fingerprint), NOTE)
    document.paragraph(say("report_program", version=version("normativ")))


def _rules(evaluation: Evaluation) -> Text:
    method, edition = evaluation.method, evaluation.edition
    return join(
        " ",
        (
            say("report_rules", method=method.title + f" ({method.name})"),
            say("report_edition", edition=join(", ", (edition.title, edition.period.shown)))
            if edition
            else "",
            say("report_date", date=day(evaluation.root.run.date)),
        ),
    )
