"""A page left open in a browser, whose form is sent as its HTML has it."""

import re

from tests.page_forms import Page


class Tab:
    def __init__(self, client, address):
        self.client, self.address = client, address
        self._load(client.get(address))

    def _load(self, response):
        self.response, self.html = response, response.text
        main = self.html[self.html.index("<main") :]
        form = next(each for each in Page(self.address, main).forms if each.method == "POST")
        self.values = {name: value for name, value in form.values.items() if value is not None}
        self.values["csrfmiddlewaretoken"] = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', main)[1]

    def send(self, typed=None):
        """Whether it was accepted. If it was not, the tab now shows the answer."""
        self.values |= typed or {}
        self.response = self.client.post(self.address, self.values)
        if self.response.status_code == 200:
            self._load(self.response)
            return False
        assert self.response.status_code == 302
        return True

    @property
    def notice(self):
        """The words of the notice of a conflict."""
        found = re.search(r'<section class="[^"]*conflict.*?</section>', self.html, re.DOTALL)
        return " ".join(re.sub(r"<.*?>", " ", found[0]).split()) if found else ""
