"""Throttles and single sign-on."""
