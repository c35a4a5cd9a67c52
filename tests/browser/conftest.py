import pytest
from playwright.sync_api import sync_playwright

from tests.support.browsers import launch_chromium
from tests.support.calculator import Calculator
from tests.support.server import serving


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture(scope="session")
def website(site):
    with serving(site, "/regulator/spectrum/") as address:
        yield address


@pytest.fixture(scope="session")
def amended_website(amended_site):
    with serving(amended_site) as address:
        yield address


@pytest.fixture(scope="session")
def reissued_website(reissued_site):
    with serving(reissued_site) as address:
        yield address


@pytest.fixture(scope="session")
def offline(bundle):
    return f"{bundle.as_uri()}/"


@pytest.fixture(params=["website", "offline"])
def either(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def visit(browser):
    """Opens a page in a fresh profile. A request outside the site, a cookie or a script error fails the test."""
    contexts, faults = [], []

    def opened(root, address, broken=False, script=None, **options):
        context = browser.new_context(**options)
        contexts.append(context)
        context.set_default_timeout(15_000)

        def is_foreign(url):
            return not url.startswith((root, "data:", "blob:"))

        context.route(is_foreign, lambda route: route.abort())
        context.on("request", lambda request: is_foreign(request.url) and faults.append(request.url))
        context.on("weberror", lambda error: faults.append(error.error))
        if not broken:
            context.on("console", lambda message: message.type == "error" and faults.append(message.text))
        if script:
            context.add_init_script(script)
        page = context.new_page()
        page.goto(root + address)
        return page

    yield opened
    for context in contexts:
        faults += context.cookies()
        context.close()
    assert not faults


@pytest.fixture
def calculator(visit, website):
    def opened(language="en", root=website, preset="0", **options):
        page = Calculator(visit(root, f"{language}/calculator.html", **options))
        if preset:
            page.page.select_option("#preset", preset)
        assert page.state == "ready", page.text("#problems")
        return page

    return opened
