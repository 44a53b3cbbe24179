"""What a browser could send from a page: its forms as they are filled in, and the queries of its links."""

from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import parse_qs, urljoin, urlsplit


@dataclass
class Form:
    method: str
    address: str
    values: dict = field(default_factory=dict)  # None for a box that is not ticked
    typed: set = field(default_factory=set)  # the names of its text boxes
    files: set = field(default_factory=set)
    buttons: list = field(default_factory=list)  # each an address, and the values that it adds


class Page(HTMLParser):
    def __init__(self, address, html):
        super().__init__()
        self.address, self.forms = address, []
        self._form = self._textarea = self._select = None
        self._loose = Form("GET", address)
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attrs = {name: value or "" for name, value in attrs}
        form, name = self._form or self._loose, attrs.get("name")
        if tag == "form":
            method = "POST" if "hx-post" in attrs else attrs.get("method", "get").upper()
            self._form = form = Form(method, urljoin(self.address, attrs.get("action") or attrs.get("hx-get", "")))
            self.forms.append(form)
        elif (link := urlsplit(urljoin(self.address, attrs.get("href") or attrs.get("hx-get") or "/"))).query:
            self.forms.append(Form("GET", link.path, {key: each[0] for key, each in parse_qs(link.query).items()}))
        if target := attrs.get("hx-post") or attrs.get("formaction"):
            form.buttons.append((urljoin(self.address, target), {}))
        if tag == "button" and attrs.get("type", "submit") == "submit":
            form.buttons.append((form.address, {name: attrs.get("value", "")} if name else {}))
        elif tag == "option" and self._select and (form.values[self._select] is None or "selected" in attrs):
            form.values[self._select] = attrs.get("value", "")
        elif name and name != "csrfmiddlewaretoken" and tag in ("input", "select", "textarea"):
            self._control(form, name, attrs.get("type", "text") if tag == "input" else tag, attrs)

    def _control(self, form, name, kind, attrs):
        if kind == "file":
            form.files.add(name)
        elif kind in ("checkbox", "radio", "select"):
            form.values[name] = attrs.get("value", "on") if "checked" in attrs else form.values.get(name)
            self._select = name if kind == "select" else None
        else:
            form.values[name] = attrs.get("value", "")
            self._textarea = name if kind == "textarea" else None
            form.typed |= set() if kind == "hidden" else {name}

    def handle_data(self, data):
        if self._textarea:
            (self._form or self._loose).values[self._textarea] += data.removeprefix("\n")

    def handle_endtag(self, tag):
        self._textarea = None
        if tag == "select":
            self._select = None
        if tag == "form":
            self._form = None
