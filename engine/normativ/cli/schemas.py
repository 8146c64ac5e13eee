"""`normativ schema`."""

import json
from argparse import Namespace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import write
from normativ.errors import Place, refusal
from normativ.reading.files import file_refusal
from normativ.rulebook import open_rulebook
from normativ.wording.text import say
from normativ.workbench.schemas.rules import rules_schema
from normativ.workbench.schemas.scenarios import scenarios_schema
from normativ.workbench.schemas.tables import tables_schema
from normativ.writing import replaced

_SCHEMAS = {"rules": rules_schema, "tables": tables_schema, "scenarios": scenarios_schema}
_FOLDERS = {"rules": "formulas", "tables": "tables", "scenarios": "scenarios"}


def schema_options(parser: Parser) -> None:
    parser.option("kind", key="schema_kind", nargs="?", choices=tuple(_SCHEMAS))
    parser.option("-o", "--output", key="schema_output", metavar="PATH")


def schema_command(options: Namespace, lang: str) -> int:
    if options.kind is None and options.output is None:
        raise refusal("schema_which", Place("normativ schema"))
    rulebook = open_rulebook([Path(folder) for folder in options.rules])
    texts = {
        kind: json.dumps(schema(rulebook, lang), ensure_ascii=False, indent=1)
        for kind, schema in _SCHEMAS.items()
        if options.kind in (kind, None)
    }
    if options.output is None:
        write(texts[options.kind])
        return 0
    output = Path(options.output)
    is_file = options.kind and not output.is_dir()
    paths = {kind: output if is_file else output / f"{kind}.schema.json" for kind in texts}
    try:
        (output.parent if is_file else output).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise file_refusal("file_unwritable", output, error) from None
    for kind, path in paths.items():
        with replaced(path) as draft:
            draft.write_text(texts[kind] + "\n", encoding="utf-8")
    setting = {path.as_posix(): f"**/{_FOLDERS[kind]}/**/*.yaml" for kind, path in paths.items()}
    write(say("schema_written")(lang))
    write(json.dumps({"yaml.schemas": setting}, ensure_ascii=False, indent=2))
    return 0
