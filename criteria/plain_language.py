"""A pack's rules as sentences. They are made from the expressions, so they cannot say other than what is checked."""

import ast
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from criteria.expressions import parse
from criteria.facts import FACTS
from criteria.pack import Pack
from criteria.rulebook import PLACEHOLDER
from criteria.rules import Rule, Term


class Words(NamedTuple):
    """Part of a sentence, with the table or term that it refers to."""

    text: str
    kind: Literal["table", "term"] | None = None
    id: str = ""


Phrase = list[Words]

# Each comparison, then its denial.
_COMPARISONS: dict[type[ast.cmpop], tuple[str, str]] = {
    ast.Lt: ("less than", "at least"),
    ast.LtE: ("at most", "more than"),
    ast.Gt: ("more than", "at most"),
    ast.GtE: ("at least", "less than"),
    ast.Eq: ("equal to", "other than"),
    ast.NotEq: ("other than", "equal to"),
}
# Each sign, and how tightly it binds.
_SIGNS: dict[type[ast.operator], tuple[str, int]] = {
    ast.Add: (" + ", 1),
    ast.Sub: (" − ", 1),
    ast.Mult: (" × ", 2),
    ast.Div: (" ÷ ", 2),
    ast.Pow: (" to the power ", 3),
}
# Where a fact's label and value make a poor sentence: how to say that it has the value, and that it has not.
_IDIOMS = {
    ("lining_position", "bed"): ("the lining covers only the bed", "the lining covers the banks"),
    ("lining_position", "banks"): ("the lining covers only the banks", "the lining covers the bed"),
    ("lining_position", "both"): ("one lining covers the bed and banks", "the bed and banks have their own linings"),
    ("flood_method", "approximate"): ("flood lines rest on normal depth", "flood lines rest on the profile"),
    ("flood_method", "backwater"): ("flood lines rest on the profile", "flood lines rest on normal depth"),
    ("shape", "circle"): ("the reach is a pipe", "the reach is not a pipe"),
}
_NOUNS = {
    "class_step": "the number of retardance classes from stability to capacity",
    "critical_margin": "the margin between normal and critical depth",
    "reynolds": "the lower Reynolds number of the two conditions",
    "sediment": "the sediment carried",
}
_POWERS = str.maketrans("23", "²³")
_SYMBOL = re.compile(r", \S{1,3}$")
_SURNAME = re.compile(r"Manning|Froude|Reynolds|Shields|[A-Z]{2}")
_VERB = re.compile(r"(?P<subject>the (?:engineer|reach)) (?P<verb>gives|names|ends|has) (?P<rest>.*)")
_BEING = re.compile(r"(?P<subject>(?!no ).+?) (?P<verb>is|are) (?P<rest>.*)")


def plain(phrase: Phrase) -> str:
    return "".join(words.text for words in phrase)


class Narrator:
    """Puts the rules and terms of one valid pack into words."""

    def __init__(self, pack: Pack) -> None:
        self._terms = {term.id: term for term in pack.terms}
        uses = Counter(table.cite for table in pack.tables)
        self._tables = {
            table.id: table.cite if table.cite.startswith("Table") and uses[table.cite] == 1 else f"“{table.title}”"
            for table in pack.tables
        }

    def rule(self, rule: Rule) -> Phrase:
        parts = [_join("where ", self._clause(parse(rule.when)))] if rule.when else []
        if rule.when and not rule.storm and rule.require.strip() == "false":
            outcome = "there is an advisory " if rule.broken == "advisory" else "the design fails "
            return _sentence(_join(outcome, *parts))
        if rule.storm:
            parts.append(_join("in every storm" if rule.storm == "all" else f"in the {rule.storm:g}-year storm"))
        return _sentence(_between(", ", [*parts, self._requirement(rule)]))

    def term(self, term: Term) -> Phrase:
        tree = parse(term.value)
        return _sentence(_join("true where ", self._clause(tree)) if _is_condition(tree) else self._value(tree))

    def message(self, rule: Rule) -> str:
        """What the rule tells an engineer, with a name in brackets wherever a design supplies a value."""
        return PLACEHOLDER.sub(
            lambda match: f"[{plain(self._name(match[1])).removeprefix('the ')}]", rule.message or ""
        )

    def _requirement(self, rule: Rule) -> Phrase:
        advises = rule.broken == "advisory"
        match parse(rule.require):
            case ast.Name(id="true") if rule.value:
                return _join(self._value(parse(rule.value)), " is reported, and has no limit")
            case ast.Name(id="true"):
                return _join("the rule is met")
            case ast.Name(id="false"):
                return _join("there is an advisory" if advises else "the design fails")
            case tree:
                return self._clause(tree, "should" if advises else "must")

    def _clause(self, node: ast.expr, modal: str = "", *, denied: bool = False) -> Phrase:
        """A condition as a statement, or with `modal` as a demand."""
        match node:
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._clause(operand, modal, denied=not denied)
            case ast.BoolOp(op=sign, values=values):
                parts = [_bracket(self._clause(each, modal, denied=denied), _is_compound(each)) for each in values]
                if isinstance(sign, ast.And) != denied:
                    return _between(" and ", parts)
                return _join("either ", _between(", or ", parts))
            case ast.IfExp(test=test, body=body, orelse=other):
                yes, no = (_bracket(self._clause(e, modal, denied=denied), _is_compound(e)) for e in (body, other))
                return _join(yes, " if ", _bracket(self._clause(test), _is_compound(test)), "; otherwise ", no)
            case ast.Compare(left=left, ops=[sign], comparators=[right]):
                return self._comparison(left, sign, right, modal, denied)
            case ast.Call(func=ast.Name(id="listed"), args=[ast.Name(id=table), *keys]):
                verb = f"{modal} have" if modal else "has"
                rows = f" {verb} {'no' if denied else 'a'} row{' for ' if keys else ''}"
                return _join(self._table(table), rows, self._list(keys, "and"))
            case ast.Name(id=name) if name in FACTS:
                return _join(_statement(_in_sentence(FACTS[name].label), modal, denied))
            case ast.Name(id=name) if name in self._terms:
                title = self._terms[name].title
                if not (modal or denied) and _is_statement(title):
                    return [Words(_in_sentence(title), "term", name)]
                return _join([Words(f"“{title}”", "term", name)], f" {_be(modal, denied)} true")
        return _join(self._value(node), f" {_be(modal, denied)} true")

    def _comparison(self, left: ast.expr, sign: ast.cmpop, right: ast.expr, modal: str, denied: bool) -> Phrase:
        subject = self._operand(left)
        idiom = _IDIOMS.get((ast.unparse(left), ast.unparse(right).strip("'")))
        if idiom and not modal and isinstance(sign, ast.Eq | ast.NotEq):
            return _join(idiom[denied ^ isinstance(sign, ast.NotEq)])
        options = right.elts if isinstance(right, ast.List | ast.Tuple) else [right]
        if isinstance(sign, ast.In | ast.NotIn) or _is_text(right):
            denied ^= isinstance(sign, ast.NotIn | ast.NotEq)
            if denied and len(options) > 1:
                return _join(subject, f" {_be(modal, False)} neither ", self._list(options, "nor"))
            return _join(subject, f" {_be(modal, denied)} ", self._list(options, "or") or "one of an empty list")
        return _join(subject, f" {_be(modal, False)} {_COMPARISONS[type(sign)][denied]} ", self._operand(right))

    def _value(self, node: ast.expr) -> Phrase:
        match node:
            case ast.Constant(value=str() as text):
                return _join(text.replace("-", " "))
            case ast.Constant(value=int() | float() as number):
                return _join(f"{Decimal(str(number)).normalize():,f}")
            case ast.Name(id=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _join("−", self._operand(operand, 4))
            case ast.BinOp(left=left, op=operator, right=right):
                sign, binding = _SIGNS[type(operator)]
                return _join(self._operand(left, binding + (binding == 3)), sign, self._operand(right, binding + 1))
            case ast.IfExp(test=test, body=body, orelse=other):
                condition = _bracket(self._clause(test), isinstance(test, ast.IfExp))
                return _join(self._operand(body), " if ", condition, "; otherwise ", self._value(other))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments)
        return _join("“", self._clause(node), "”")

    def _call(self, name: str, arguments: list[ast.expr]) -> Phrase:
        match name, arguments:
            case "_quantity", [number, spelling]:
                unit = ast.unparse(spelling).strip("'")
                return _join(self._value(number), "" if unit == "%" else " ", unit.translate(_POWERS))
            case "otherwise", [first, second]:
                preferred = _bracket(self._value(first), isinstance(first, ast.BinOp | ast.IfExp))
                return _join(preferred, " (or, where the table has no such row, ", self._value(second), ")")
            case "abs", [inner]:
                return _join("the absolute value of ", self._operand(inner, 4))
            case "min" | "max", _:
                return _join(f"the {'least' if name == 'min' else 'greatest'} of ", self._list(arguments, "and"))
            case "listed", _:
                return _join("“", self._clause(ast.Call(ast.Name(name), arguments, [])), "”")
        return _join("the value in ", self._table(name), " for ", self._list(arguments, "and"))

    def _operand(self, node: ast.expr, binding: int = 0) -> Phrase:
        """A value, in brackets wherever the words beside it could be read as part of it."""
        if isinstance(node, ast.BinOp):
            loose = _SIGNS[type(node.op)][1] < binding
        elif isinstance(node, ast.UnaryOp):
            loose = binding > 3
        else:
            loose = isinstance(node, ast.IfExp) or (binding > 0 and _is_call(node))
        return _bracket(self._value(node), loose)

    def _list(self, nodes: Sequence[ast.expr], conjunction: str) -> Phrase:
        items = [_bracket(self._operand(node), _is_call(node)) for node in nodes]
        return _between(f" {conjunction} ", [part for part in (_between(", ", items[:-1]), *items[-1:]) if part])

    def _name(self, name: str) -> Phrase:
        if name in self._terms:
            return [Words(_noun(self._terms[name].title), "term", name)]
        return _join(_NOUNS.get(name) or _noun(FACTS[name].label) if name in FACTS else name)

    def _table(self, name: str) -> Phrase:
        return [Words(self._tables[name], "table", name)]


def _join(*parts: str | Phrase) -> Phrase:
    return [words for part in parts if part for words in ([Words(part)] if isinstance(part, str) else part)]


def _between(separator: str, parts: Iterable[Phrase]) -> Phrase:
    return [words for part in parts for words in _join(separator, part)][1:]


def _bracket(phrase: Phrase, needed: bool) -> Phrase:
    return _join("(", phrase, ")") if needed else phrase


def _sentence(phrase: Phrase) -> Phrase:
    first, *rest = phrase or [Words("")]
    return _join([first._replace(text=first.text[:1].upper() + first.text[1:])], rest, ".")


def _is_compound(node: ast.expr) -> bool:
    return _is_compound(node.operand) if isinstance(node, ast.UnaryOp) else isinstance(node, ast.BoolOp | ast.IfExp)


def _is_call(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func) != "_quantity"


def _is_statement(title: str) -> bool:
    return re.match(r"The [\w ]{1,40} (is|are|has|have) ", title) is not None


def _is_text(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _is_condition(node: ast.expr) -> bool:
    match node:
        case ast.BoolOp() | ast.Compare() | ast.UnaryOp(op=ast.Not()) | ast.Call(func=ast.Name(id="listed")):
            return True
        case ast.IfExp(body=body, orelse=other):
            return _is_condition(body) or _is_condition(other)
    return isinstance(node, ast.Name) and node.id in FACTS and FACTS[node.id].type == "truth"


def _in_sentence(label: str) -> str:
    return label if _SURNAME.match(label) else label[:1].lower() + label[1:]


def _noun(label: str) -> str:
    """A label as it stands in a sentence.

    >>> _noun("Bed slope, S"), _noun("Steeper side slope, H:V"), _noun("Manning's n"), _noun("What the water carries")
    ('the bed slope', 'the steeper side slope (H:V)', "Manning's n", 'what the water carries')
    """
    name = _in_sentence(_SYMBOL.sub("", label.replace(", H:V", " (H:V)")))
    name = re.sub(r", (.*)$", r" (\1)", name)
    return name if name.startswith(("the ", "what ", "how ", "Manning's ")) else f"the {name}"


def _be(modal: str, denied: bool, verb: str = "is") -> str:
    negation = " not" if denied else ""
    return f"{modal}{negation} be" if modal else f"{verb}{negation}"


def _statement(label: str, modal: str, denied: bool) -> str:
    """A fact that is true or false, whose label is a statement, made into a demand or a denial."""
    if not (modal or denied):
        return label
    if match := _VERB.fullmatch(label):
        verb = "have" if match["verb"] == "has" else match["verb"].removesuffix("s")
        return f"{match['subject']} {modal or 'does'}{' not' if denied else ''} {verb} {match['rest']}"
    if match := _BEING.fullmatch(label):
        if not modal and match["subject"].startswith("a "):
            return f"no {label.removeprefix('a ')}"
        return f"{match['subject']} {_be(modal, denied, match['verb'])} {match['rest']}".replace(
            "there is not a ", "there is no "
        )
    return f"“{label}” {_be(modal, denied)} true"
