"""The pages in Chromium, as a reader uses them. docs/architecture.md says what this needs."""

import os
import shutil
from importlib.util import find_spec

import pytest

CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)


def require(thing, name):
    if not thing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {name}")


class Reader:
    """Uses one page, with the mouse or with the keyboard alone."""

    def __init__(self, page, address, has_mouse):
        self.page, self.address, self.has_mouse = page, address, has_mouse

    def follow(self, control):
        if self.has_mouse:
            control.click()
        else:
            control.focus()
            self.page.keyboard.press("Enter")

    def choose(self, label, option):
        menu = self.page.get_by_label(label, exact=True)
        if self.has_mouse:
            menu.select_option(label=option)
            return
        menu.focus()
        steps = menu.locator("option").all_inner_texts().index(option)
        for key in ["Home", *["ArrowDown"] * steps]:
            self.page.keyboard.press(key)

    def search(self, text):
        box = self.page.get_by_role("searchbox")
        box.clear()
        box.press_sequentially(text[:1])
        self.page.keyboard.insert_text(text[1:])

    def ids(self, selector):
        """Those of the elements that are shown."""
        script = "all => all.filter(each => each.checkVisibility()).map(each => each.id)"
        return self.page.locator(selector).evaluate_all(script)

    def sees(self, selector):
        """Whether its top is on the screen, and not under the bar."""
        top = self.page.evaluate("document.querySelector('nav')?.getBoundingClientRect().bottom")
        box = self.page.locator(selector).bounding_box()
        return box is not None and (top or 0) <= box["y"] + 1 < 750

    def fits(self):
        self.page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        loaded = self.page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
        width = self.page.evaluate("document.documentElement.scrollWidth")
        return loaded and width <= self.page.viewport_size["width"]

    def serious_violations(self):
        """Those of accessibility, by axe-core."""
        require(os.environ.get("SEEDWAVE_AXE"), "the path of axe.min.js in SEEDWAVE_AXE")
        self.page.add_script_tag(path=os.environ["SEEDWAVE_AXE"])
        outcome = self.page.evaluate("axe.run({resultTypes: ['violations']})")
        assert len(outcome["passes"]) > 15
        serious = [v for v in outcome["violations"] if v["impact"] in ("serious", "critical")]
        return [(each["id"], each["nodes"][0]["html"]) for each in serious]

    def enlarged_caption(self, figure):
        """Enlarges a figure and closes it again, and returns the caption that was on the screen."""
        picture, caption = (
            self.page.locator(f"{figure} {each}") for each in (".view img", ".kept")
        )
        small = picture.bounding_box()["width"]
        assert not caption.is_visible()
        self.follow(self.page.locator(figure).get_by_role("button", name="Enlarge"))
        box, text = caption.bounding_box(), caption.inner_text()
        assert picture.bounding_box()["width"] > 1.3 * small
        assert box["y"] > 400 and box["y"] + box["height"] <= 800
        assert box["x"] >= 0 and box["x"] + box["width"] <= self.page.viewport_size["width"]
        place = self.page.evaluate("scrollY")
        self.page.mouse.move(200, 20)
        self.page.mouse.wheel(0, 300)
        self.page.keyboard.press("PageDown")
        self.page.wait_for_timeout(200)  # scrolling is smooth
        assert self.page.evaluate("scrollY") == place
        if self.page.locator(f"{figure} .view[tabindex]").count():  # scripts are on
            self.page.go_back()
            assert not caption.is_visible() and self.page.url.startswith(self.address)
            self.follow(self.page.locator(figure).get_by_role("button", name="Enlarge"))
            with self.page.expect_event("framenavigated"):
                self.page.keyboard.press("Escape")
        else:
            self.page.keyboard.press("Escape")
        assert picture.bounding_box()["width"] == small
        return text


@pytest.fixture(scope="module")
def browser():
    require(CHROMIUM and find_spec("playwright"), "Chromium, and SEEDWAVE_EXTRAS=browser")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


@pytest.fixture
def visit(browser, page_file):
    """Opens the module's `page_file`. It must ask for nothing but itself, and raise no error."""
    address, pages, faults = page_file.as_uri(), [], []

    def open_page(width=1400, has_mouse=True, **options):
        page = browser.new_page(viewport={"width": width, "height": 800}, **options)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda each: each.url.startswith(address) or faults.append(each.url))
        page.goto(address)
        pages.append(page)
        return Reader(page, address, has_mouse)

    yield open_page
    for page in pages:
        page.close()
    assert faults == []


@pytest.fixture(params=["1400 mouse", "1400 keyboard", "390 mouse", "390 keyboard"])
def reader(request, visit):
    width, way = request.param.split()
    return visit(int(width), has_mouse=way == "mouse")
