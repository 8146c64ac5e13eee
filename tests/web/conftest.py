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
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=on_path(), args=FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture
def visit(api, browser):
    """Opens a screen in a new browser profile. A script's error or a request to elsewhere fails the test."""
    contexts, troubles, home = [], [], str(api.base_url)

    def open_page(route, lang="en", width=1100, figures=False):
        viewport = {"width": width, "height": 700}
        contexts.append(browser.new_context(locale=lang, viewport=viewport, reduced_motion="reduce"))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", troubles.append)
        page.on(
            "console", lambda message: "Content Security" in message.text and troubles.append(message.text)
        )
        page.on(
            "request", lambda sent: sent.url.startswith((home, "data:", "blob:")) or troubles.append(sent.url)
        )
        if not figures:
            # Drawing them would be most of the work of a test that never looks at them.
            page.route("**/api/figures*", lambda route: route.fulfill(body='{"reply": {"pictures": []}}\n'))
        page.goto(f"{home}#/{route}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert troubles == []
