"""Connecting an account to single sign-on."""

from django import forms


class ConnectForm(forms.Form):
    password = forms.CharField(
        label="Your password on this site",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
