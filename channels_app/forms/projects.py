"""A project's own fields, its storms and its outfall."""

from typing import Any

from django import forms

from channels_app.forms.document import DocumentForm, Input, Json
from channels_app.forms.reach import as_edited
from channels_app.forms.reach_inputs import FLOOD_METHODS, outfall_inputs
from channels_app.forms.reach_inputs.flows import RAINFALL
from channels_app.models import Project, User
from channels_app.review.access import editable_firms
from criteria.editions import packs_in_force
from criteria.pack import Pack

UNITS = [(Project.Units.US.value, "US customary (ft, cfs)"), (Project.Units.SI.value, "SI (m, m³/s)")]
STORM_INPUTS = [
    Input("name", "Name", help="Such as 25-year."),
    Input("return_period", "Return period in years", help="Rules find their storm by this, not by its name."),
    *RAINFALL,
]


class FirmForm(forms.Form):
    """Asks which firm a new project belongs to, if there is a choice."""

    def __init__(self, *args: Any, user: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        firms = editable_firms(user)
        field = forms.ModelChoiceField(firms)
        if len(firms) == 1:
            field.initial, field.disabled, field.widget = firms[0].pk, True, forms.HiddenInput()
        self.fields["firm"] = field


class ProjectForm(forms.Form):
    name = forms.CharField(label="Project name")
    criteria = forms.ChoiceField(
        choices=lambda: [("", "Choose"), *packs_in_force().values_list("slug", "name")],
        help_text="The manual that the design is checked against.",
    )
    units = forms.ChoiceField(choices=UNITS)

    def document(self) -> Json:
        return {name: self.cleaned_data[name] for name in ("name", "criteria", "units")}


class SettingsForm(ProjectForm):
    flood_method = forms.ChoiceField(
        label="Flood lines rest on",
        choices=FLOOD_METHODS,
        required=False,
        help_text="For criteria that ask for a flood elevation and its limits.",
    )

    def document(self) -> Json:
        method = self.cleaned_data["flood_method"]
        return super().document() | ({"flood_method": method} if method else {})


class NewProjectForm(FirmForm, ProjectForm):
    pass


class UploadForm(FirmForm):
    file = forms.FileField(label="Design document", widget=forms.FileInput({"accept": ".yaml,.yml,.json"}))


def outfall_form(data: Any, project: Project, pack: Pack) -> DocumentForm:
    inputs = outfall_inputs(pack, {storm.pk: storm.name for storm in project.storms.all()})
    original = as_edited({"outfall": project.details.get("outfall", {})})
    return DocumentForm(data, original=original, units=project.units, groups={"outfall": inputs})
