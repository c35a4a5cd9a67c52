"""`new-edition` and `diff`."""

from argparse import Namespace

from ..engine.errors import excerpt, refuse
from ..engine.render.document import Heading
from ..engine.render.html import escape
from ..engine.views.report import standalone_page
from ..engine.wording import Wording
from ..pages.changes import Changes, changes_html
from ..rulebook.book import Rulebook
from ..rulebook.frozen import open_next_edition
from ..rulebook.load import load_rulebook
from ..rulebook.messages import load_catalogue
from .console import DONE, print_blocks, print_file, print_json
from .validate import validated


def new_edition(arguments: Namespace) -> int:
    book, _ = validated(arguments.rules, arguments.official_text)
    frozen = open_next_edition(book, arguments.id, arguments.official_text)
    print(
        Wording(arguments.lang, load_catalogue())(
            "command.frozen", old=book.rules.edition.id, path=frozen, new=arguments.id
        )
    )
    return DONE


def diff(arguments: Namespace) -> int:
    book = load_rulebook(arguments.rules)
    new = _place(book, arguments.new) if arguments.new else len(book.earlier)
    if not book.earlier:
        raise refuse("command.one_edition")
    old = _place(book, arguments.old) if arguments.old else max(0, new - 1)
    say = Wording(arguments.lang, load_catalogue(), book.editions[new].rules.figures)
    changes = Changes(book.editions[old], book.editions[new], say)
    if arguments.format == "json":
        print_json(changes.as_json())
    elif arguments.format == "html":
        print_file(
            standalone_page(changes.title, f"<h1>{escape(changes.title)}</h1>{changes_html(changes, links=False)}", say)
        )
    else:
        sections = (block for each in changes.sections for block in (Heading(each.title), *each.blocks))
        print_blocks([Heading(changes.title), *changes.opening, *sections])
    return DONE


def _place(book: Rulebook, name: str) -> int:
    editions, found = book.rules.editions, book.rules.edition_named(name)
    if found is None:
        raise refuse("edition.unknown", name=excerpt(name), known=[each.edition.id for each in editions])
    return next(at for at, each in enumerate(editions) if each is found)
