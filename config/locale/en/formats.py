"""How pages write dates. Django's own English formats would override these if they were settings."""

DATE_FORMAT = "M j, Y"
DATETIME_FORMAT = "M j, Y, H:i T"
