import pytest
from chromium import FLAGS, on_path
from playwright.sync_api import expect, sync_playwright
from web_server import served

# A cold cache and a busy machine can make the first answer slow.
PATIENCE_MS = 180_000


@pytest.fixture(scope="session")
def api():
    with served() as client:
        yield client


# Playwright keeps an event loop running in this thread, which must not outlast the tests that need it.
@pytest.fixture(scope="module")
def tab():
    """One for all tests: to open a window costs Chromium more than most of them do."""
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=on_path(), args=FLAGS)
        page = chromium.new_page(locale="ru", reduced_motion="reduce")
        page.set_default_timeout(PATIENCE_MS)
        yield page
        chromium.close()


@pytest.fixture
def visit(api, tab):
    """Opens a screen with nothing stored. A script's error or a request to elsewhere fails the test."""
    troubles, home = [], str(api.base_url)
    listeners = {
        "pageerror": lambda error: troubles.append(error),
        "console": lambda message: "Content Security" in message.text and troubles.append(message.text),
        "request": lambda sent: sent.url.startswith((home, "data:", "blob:")) or troubles.append(sent.url),
    }

    def open_page(route, lang="en", width=1100, figures=False):
        tab.goto(f"{home}words.json")
        tab.evaluate("localStorage.clear()")
        # Russian is the browser's own language.
        if lang != "ru":
            tab.evaluate("(lang) => localStorage.setItem('normativ:lang', JSON.stringify(lang))", lang)
        tab.set_viewport_size({"width": width, "height": 700})
        tab.unroute_all()
        if not figures:
            # Drawing them would be most of the work of a test that never looks at them.
            tab.route("**/api/figures*", lambda route: route.fulfill(body='{"reply": {"pictures": []}}\n'))
        tab.goto(f"{home}#/{route}")
        return tab

    for event, listener in listeners.items():
        tab.on(event, listener)
    yield open_page
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert troubles == []
