from contextlib import contextmanager

from tests.support import require_tool


@contextmanager
def browser_page(allowed):
    """A page that may load only addresses with these prefixes, and the lists of what else it asked for and said."""
    from playwright.sync_api import sync_playwright

    quiet = [
        "--disable-background-networking",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]
    outside, errors = [], []

    def route(request):
        if request.request.url.startswith(allowed):
            return request.continue_()
        outside.append(request.request.url)
        return request.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=require_tool("chromium"), args=quiet)
        page = browser.new_page(viewport={"width": 1700, "height": 1000})
        page.set_default_timeout(40_000)
        page.route("**/*", route)
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("dialog", errors.append)
        yield page, outside, errors
