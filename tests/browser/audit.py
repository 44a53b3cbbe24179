"""What every page is held to: no violation that axe-core finds, and no sideways scrolling on a phone."""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe

WIDTHS = {"desktop": 1280, "phone": 375}
SCREENSHOTS = os.environ.get("SCREENSHOTS")  # a folder, for a picture of each page that is audited


def faults_of(page, label=""):
    """Those of the page as it stands, at each width. Its window is left as it was."""
    faults, window, path = [], page.viewport_size, urlsplit(page.url).path
    page.wait_for_load_state()
    page.wait_for_function("() => !document.querySelector('.htmx-request, [aria-busy=true]')")
    for device, width in WIDTHS.items():
        page.set_viewport_size({"width": width, "height": window["height"]})
        if not _comes_to_fit(page):
            faults.append(f"{path} on a {device}: it scrolls sideways")
        for violation in Axe().run(page).response["violations"]:
            places = [node["target"][0] for node in violation["nodes"][:3]]
            faults.append(f"{path} on a {device}: {violation['help']} ({violation['impact']}) at {places}")
        if SCREENSHOTS:
            name = re.sub(r"\W+", "-", f"{device} {label} {path}").strip("-")
            page.screenshot(path=Path(SCREENSHOTS, f"{name[:150]}.png"), full_page=True, caret="initial")
    page.set_viewport_size(window)
    return faults


def _comes_to_fit(page):
    """Plots redraw a moment after the window changes."""
    return page.evaluate("""async () => {
        const root = document.documentElement, fits = () => root.scrollWidth <= root.clientWidth;
        for (let tries = 0; tries < 200 && !fits(); tries++) await new Promise(done => setTimeout(done, 50));
        return fits();
    }""")
