"""`build` and `serve`."""

import subprocess
import sys
import tempfile
import threading
from argparse import Namespace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from watchfiles import watch

from ..bundle.build import build_site
from ..bundle.publish import check_destination, publish
from ..engine.errors import refuse
from ..engine.wording import Wording
from ..pages.markdown import ZIP_NAME
from ..paths import DOCS, MKDOCS_CONFIG, PACKAGE
from ..rulebook.messages import load_catalogue
from .console import DONE, tell
from .validate import validated


def build(arguments: Namespace) -> int:
    say, out = Wording(arguments.lang, load_catalogue()), arguments.out
    check_destination(out)
    book, official = validated(arguments.rules, arguments.official_text)
    publish(build_site(book, official, lambda step: tell(say(step))), out)
    if not book.publisher.site_url:
        tell(say("command.no_site_url"))
    if (current := book.rules.current.edition).is_draft:
        tell(say("command.draft_is_current", edition=current.id))
    print(say("command.built", index=out / "index.html", zip=out / ZIP_NAME))
    return DONE


class _Preview(SimpleHTTPRequestHandler):
    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Requests would bury the build's messages."""


def serve(arguments: Namespace) -> int:
    say, official = Wording(arguments.lang, load_catalogue()), arguments.official_text
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch) / "site"
        # A process of its own, so that changed templates, messages and code all take effect.
        command = [sys.executable, "-m", "generator.cli", "build", f"--out={site}", f"--rules={arguments.rules}"]
        command += [f"--lang={arguments.lang}", *([f"--official-text={official}"] if official else [])]
        try:
            server = ThreadingHTTPServer(("127.0.0.1", arguments.port), partial(_Preview, directory=str(site)))
        except (OSError, OverflowError):
            raise refuse("command.port_taken", port=arguments.port) from None
        with server:
            if status := subprocess.run(command, stdout=subprocess.DEVNULL).returncode:
                return status
            threading.Thread(target=server.serve_forever, daemon=True).start()
            sources = (arguments.rules, DOCS, MKDOCS_CONFIG, PACKAGE, *([official] if official else []))
            # The first timeout shows that the watcher is running; a failed rebuild leaves the last good site.
            for count, changes in enumerate(watch(*sources, yield_on_timeout=True, rust_timeout=300)):
                if changes:
                    subprocess.run(command, stdout=subprocess.DEVNULL)
                if changes or count == 0:
                    print(say("command.serving", url=f"http://127.0.0.1:{server.server_port}/"), flush=True)
    return DONE
