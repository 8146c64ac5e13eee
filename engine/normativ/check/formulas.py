"""Checks the names, kinds and units of a formula, and gives the term that evaluates it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from normativ.check.aggregates import FUNCTIONS_OF_ROWS, aggregate
from normativ.check.arithmetic import comparison, operation
from normativ.check.attempts import each
from normativ.check.typed import Site, Typed
from normativ.errors import Place, refusal
from normativ.model.formula import Expression, Numeral, Quoted, as_written, exact_fraction
from normativ.model.parser import parse_formula
from normativ.program.calculations import Formula
from normativ.program.declaration import BOOLEAN, LIST, NUMBER, TEXT, Declaration
from normativ.program.scoping import Scoping
from normativ.program.terms import Junction, Literal, Operation, Question, Reference, Term
from normativ.program.vocabulary import Vocabulary
from normativ.reading.nodes import Node
from normativ.units.spelling import read_unit
from normativ.units.unit import PERCENT, PLAIN, Unit
from normativ.wording.names import suggestion
from normativ.wording.numerals import localised
from normativ.wording.text import as_text, say


@dataclass(frozen=True)
class Context:
    """What the names in a formula mean."""

    declarations: Mapping[str, Declaration]
    scoping: Scoping
    list_name: str = ""
    # The arguments of a fitted formula, and the units that they enter in.
    numeric: Mapping[str, Unit] = field(default_factory=dict)
    in_iteration: bool = False
    renamed: Mapping[str, str] = field(default_factory=dict)

    def declared(self, name: str, place: Place, list_name: str | None = None) -> Declaration:
        scope = self.list_name if list_name is None else list_name
        if (found := self.scoping.resolve(self.renamed.get(name, name), scope)) is None:
            raise refusal(
                "unknown_name", place, name=name, hint=suggestion(name, self.scoping.visible(scope))
            )
        return self.declarations[found]

    def full_names(self, nodes: Iterable[Node], list_name: str | None = None) -> tuple[str, ...]:
        return each(lambda node: self.declared(node.text(), node.place, list_name).name, nodes)

    def condition(self, node: Node) -> Formula:
        site = Site(node.text(), node.place)
        term = site.condition(self.typed(node))
        self._refuse_hundreds(site, term, PLAIN)
        return Formula(term, site.written, site.place)

    def formula(self, node: Node, result: Declaration, implied_unit: Unit = PLAIN) -> Formula:
        """A formula whose value is converted to what `result` declares."""
        site = Site(node.text(), node.place)
        typed = site.of_kind(self.typed(node, result.vocabulary), result.kind)
        if result.kind != NUMBER or typed.is_bare_zero:
            return Formula(typed.term, site.written, site.place)
        implied = replace(typed, unit=typed.unit * implied_unit)
        self._refuse_hundreds(site, typed.term, PLAIN if implied_unit else result.unit)
        return Formula(site.in_unit(implied, result.unit, "result_unit"), site.written, site.place)

    def _refuse_hundreds(self, site: Site, term: Term, result: Unit) -> None:
        """Regulations print `E/100` and `·100` around a percentage; copied, they would convert it twice."""
        units = [result, *(self.declarations[name].unit for name in term.names() if name not in self.numeric)]
        products = (part for part in term.walk() if isinstance(part, Operation) and part.name in ("*", "/"))
        factors = (part for product in products for part in product.operands if isinstance(part, Literal))
        if PERCENT in units and any(f.shown.en in ("100", "0.01") and not f.unit for f in factors):
            raise site.refusal("percent_converted_twice")

    def typed(self, node: Node, vocabulary: Vocabulary | None = None) -> Typed:
        return _Checker(self, Site(node.text(), node.place)).typed(parse_formula(node), vocabulary)


@dataclass(frozen=True)
class _Checker:
    context: Context
    site: Site
    # Inside an aggregate: the chains of lists that its names run over.
    chains: list[tuple[str, ...]] | None = None

    def typed(self, expression: Expression, vocabulary: Vocabulary | None = None) -> Typed:
        if isinstance(expression, Numeral):
            return self._numeral(expression, "")
        if isinstance(expression, Quoted):
            return self._text(expression.name, vocabulary)
        if expression.is_Symbol:
            return self._name(expression.name, vocabulary)
        name, operands = as_written(expression)
        if name == "negative" and isinstance(operands[0], Numeral):
            return self._numeral(operands[0], "-")
        if name == "compare":
            return self._comparison(operands)
        if name in ("and", "or", "not"):
            terms = each(lambda operand: self.site.condition(self.typed(operand)), operands)
            return Typed((Operation if name == "not" else Junction)(terms, name), BOOLEAN)
        if name in ("given", "defined", "previous"):
            return self._question(name, operands[0])
        if name == "where":
            return self._aggregate(*as_written(operands[0]), where=operands[1])
        if name in FUNCTIONS_OF_ROWS and (name not in ("min", "max") or len(operands) == 1):
            return self._aggregate(name, operands)
        exponent = exact_fraction(operands[1]) if name == "^" else None
        return operation(self.site, name, each(self.typed, operands), exponent)

    def _numeral(self, numeral: Numeral, sign: str) -> Typed:
        unit = read_unit(numeral.unit, self.site.place)
        return Typed(Literal(float(sign + numeral.digits), localised(sign + numeral.digits), unit), unit=unit)

    def _text(self, text: str, vocabulary: Vocabulary | None) -> Typed:
        if vocabulary is None:
            return Typed(Literal(text, as_text(text)), TEXT)
        key = vocabulary.require(text, self.site.written, self.site.place)
        return Typed(Literal(key, vocabulary.title(key)), TEXT, vocabulary=vocabulary)

    def _name(self, name: str, vocabulary: Vocabulary | None) -> Typed:
        if "." not in name and not self.context.scoping.resolve(name, self.context.list_name):
            if name in ("pi", "π"):
                return Typed(Literal(math.pi, as_text("π")))
            if name in ("true", "false"):
                return Typed(Literal(name == "true", say("yes" if name == "true" else "no")), BOOLEAN)
            if vocabulary:
                return self._text(name, vocabulary)
        declared = self._declared(name)
        # A choice stays a choice when the library gains a number or a list of that name.
        if vocabulary and declared.kind != TEXT and vocabulary.find(name):
            return self._text(name, vocabulary)
        if declared.kind == LIST:
            raise self.site.refusal("list_as_value", name=name)
        return self._value_of(declared, Reference(declared.name, "." in name))

    def _value_of(self, declared: Declaration, term: Term) -> Typed:
        typed = Typed(term, declared.kind, declared.unit, declared.vocabulary)
        if (unit := self.context.numeric.get(declared.name)) is not None:
            return Typed(self.site.in_unit(typed, unit), counted_in=unit)
        return typed

    def _declared(self, name: str) -> Declaration:
        *lists, last = name.split(".")
        if not lists:
            return self.context.declared(name, self.site.place)
        if self.chains is None:
            raise self.site.refusal("row_outside_aggregate", name=name)
        return self.context.declared(last, self.site.place, self._chain(lists)[-1])

    def _chain(self, lists: Sequence[str]) -> tuple[str, ...]:
        chain: list[str] = []
        for part in lists:
            declared = self.context.declared(part, self.site.place, chain[-1] if chain else None)
            if declared.kind != LIST:
                raise self.site.refusal("not_a_list", name=part)
            chain.append(declared.name)
        assert self.chains is not None
        self.chains.append(tuple(chain))
        return tuple(chain)

    def _comparison(self, links: Sequence[Expression]) -> Typed:
        first, second = links[0].lhs, links[0].rhs
        operands = [self.typed(first, self.typed(second).vocabulary if isinstance(first, Quoted) else None)]
        for link in links:
            operands.append(self.typed(link.rhs, operands[-1].vocabulary))
        return comparison(self.site, [link.rel_op for link in links], operands)

    def _question(self, question: str, operand: Expression) -> Typed:
        if not operand.is_Symbol or isinstance(operand, Numeral | Quoted):
            raise self.site.refusal("needs_name", name=question)
        declared = self._declared(operand.name)
        term = Question(question, declared.name, "." in operand.name)
        if question != "given" and declared.kind == LIST:
            raise self.site.refusal("list_as_value", name=operand.name)
        if declared.name in self.context.scoping.repeats:
            # No user gives a list that repeats another, so the answer would always be no.
            raise self.site.refusal("list_as_value", name=operand.name)
        if question != "previous":
            return Typed(term, BOOLEAN)
        if not self.context.in_iteration or term.per_row:
            raise self.site.refusal("previous_misplaced")
        return self._value_of(declared, term)

    def _aggregate(self, name: str, operands: Sequence[Expression], where: Expression | None = None) -> Typed:
        if self.chains is not None or name not in FUNCTIONS_OF_ROWS or (len(operands) > 1 and name != "mean"):
            raise self.site.refusal("aggregate_misused", name=name)
        chains: list[tuple[str, ...]] = []
        inside = replace(self, chains=chains)
        if name == "count" and operands[0].is_Symbol:
            inside._chain(operands[0].name.split("."))
            operands = []
        typed = [inside.typed(operand) for operand in operands]
        condition = None if where is None else self.site.condition(inside.typed(where))
        longest = max(chains, key=len, default=())
        if (
            not longest
            or any(chain != longest[: len(chain)] for chain in chains)
            or (name == "count" and typed)
        ):
            raise self.site.refusal("aggregate_misused", name=name)
        return aggregate(self.site, name, longest, typed, condition)
