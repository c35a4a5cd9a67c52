import json
import shutil
import zipfile
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from generator.cli import main
from generator.engine.errors import InputError
from generator.engine.wording import LANGUAGES, Wording
from generator.paths import RULES
from generator.rulebook.load import load_rulebook
from generator.rulebook.messages import load_catalogue
from tests.support.editing import replace_in
from tests.support.gazette import GAZETTE

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def book():
    return load_rulebook()


@pytest.fixture(scope="session")
def rules(book):
    return book.rules


@pytest.fixture(scope="session")
def wordings(rules):
    return {language: Wording(language, load_catalogue(), rules.figures) for language in LANGUAGES}


@pytest.fixture(scope="session")
def say(wordings):
    return wordings["en"]


@pytest.fixture(scope="session")
def refusal(wordings):
    """The English text with which a call is refused. It must also have words in both Serbian versions."""

    def refused(call, *arguments):
        with pytest.raises(InputError) as raised:
            call(*arguments)
        texts = {language: " ".join(raised.value.describe(say)) for language, say in wordings.items()}
        assert len(set(texts.values())) == len(texts)
        return texts["en"]

    return refused


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys, tmp_path):
    """Runs the command. A dict among the arguments becomes a JSON file, and bytes a plain one."""

    def saved(index, argument):
        if not isinstance(argument, dict | bytes):
            return str(argument)
        is_json = isinstance(argument, dict)
        path = tmp_path / f"input-{index}.{'json' if is_json else 'csv'}"
        path.write_bytes(json.dumps(argument).encode() if is_json else argument)
        return str(path)

    def command(*arguments):
        capsys.readouterr()
        status = main([saved(*each) for each in enumerate(arguments)])
        return Run(status, *capsys.readouterr())

    return command


@pytest.fixture
def rules_copy(tmp_path):
    return shutil.copytree(RULES, tmp_path / "rules")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The site as `make site` builds it."""
    out = tmp_path_factory.mktemp("default") / "site"
    assert main(["build", "--out", str(out)]) == 0
    return out


@pytest.fixture(scope="session")
def bundle(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("unzipped") / "Радна површина #1"
    with zipfile.ZipFile(site / "rulebook-offline.zip") as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture(scope="session")
def amended_site(tmp_path_factory):
    """A publisher's build: its own name and address, an official text, one limit and one band edge changed."""
    folder = tmp_path_factory.mktemp("amended")
    rules = shutil.copytree(RULES, folder / "rules")
    replace_in(rules, "limits.yaml", "dbm: 61,", "dbm: 59.5,")
    replace_in(rules, "band.yaml", "mhz: 2615,", "mhz: 2610,")
    replace_in(rules, "publisher.yaml", "name: null", "name: {sr: Пробни <издавач>, en: Test <publisher>}")
    replace_in(rules, "publisher.yaml", "site_url: null", "site_url: https://example.org/spectrum")
    replace_in(rules, "publisher.yaml", "logo: null", "logo: mark.svg")
    (rules / "mark.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')
    (folder / "gazette.txt").write_text(GAZETTE.replace("61 dBm", "59,5 dBm"), "utf-8")
    options = ["--rules", rules, "--official-text", folder / "gazette.txt", "--out", folder / "site"]
    assert main(["build", *map(str, options)]) == 0
    return folder / "site"


@pytest.fixture(scope="session")
def reissued_rules(tmp_path_factory):
    """An invented second edition: a lower limit, a reworded sentence, and two lots on offer."""
    rules = shutil.copytree(RULES, tmp_path_factory.mktemp("reissued") / "rules")
    assert main(["new-edition", "7/2027", "--rules", str(rules)]) == 0
    replace_in(rules, "limits.yaml", "dbm: 61,", "dbm: 58,")
    replace_in(rules, "provisions.yaml", "en: That Plan is", "en: That Preliminary Plan is")
    replace_in(rules, "edition.yaml", "published: null", "published: 2027-01-20")
    replace_in(rules, "edition.yaml", "in_force_from: null", "in_force_from: 2027-01-28")
    lots = [
        {"id": "t1", "name": "T1", "mode": "tdd", "block_mhz": [2580, 2600]},
        {"id": "f1", "name": "F1", "mode": "fdd", "block_mhz": [2680, 2690]},
    ]
    replace_in(rules, "holdings.yaml", "lots: []", f"lots: {json.dumps(lots)}")
    return rules


@pytest.fixture(scope="session")
def reissued_site(reissued_rules):
    assert main(["build", "--rules", str(reissued_rules), "--out", str(reissued_rules.parent / "site")]) == 0
    return reissued_rules.parent / "site"
