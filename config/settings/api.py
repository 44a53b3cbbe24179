"""Settings of the REST API and its OpenAPI description."""

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "channels_app.api.authentication.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["channels_app.api.media.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "channels_app.api.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "channels_app.api.openapi.Schema",
    "DEFAULT_THROTTLE_CLASSES": ["channels_app.api.throttles.Throttle"],
    "EXCEPTION_HANDLER": "channels_app.api.errors.handle_exception",
    "UNICODE_JSON": False,  # An error may quote a lone surrogate, which UTF-8 cannot carry.
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Thalweg API",
    "DESCRIPTION": (
        "Design stormwater channels, check them against a jurisdiction's manual, submit them and review them.\n\n"
        "## Tokens and errors\n\n"
        "Get a token from `POST /api/v1/tokens/` and send it as `Authorization: Bearer TOKEN`. "
        "Every error is `{errors: [{field, message}]}`."
    ),
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {
        "validatorUrl": None,
        "docExpansion": "none",
        "defaultModelsExpandDepth": -1,  # Each route shows its own.
        "deepLinking": False,  # It puts a link inside each button, which a screen reader cannot reach.
        "syntaxHighlight": False,  # Its colours have too little contrast.
    },
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "RunStatus": "channels_app.models.Run.Status",
        "DifferenceKind": "channels_app.api.serializers.packs.DIFFERENCE_KINDS",
        "PdfKind": "channels_app.models.Pdf.Kind",
        "Verdict": "channels_app.models.Run.Verdict",
        "SubmissionStatus": "channels_app.models.Submission.Status",
        "VarianceStatus": "channels_app.models.Variance.Status",
        "DecisionKind": "channels_app.models.Decision.Kind",
        "InvitationStatus": "channels_app.models.Invitation.Status",
        "OrganisationKind": "channels_app.models.Organisation.Kind",
        "FindingStatus": "channels_app.api.serializers.runs.FINDING_STATUSES",
    },
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "channels_app.api.openapi.add_design_components",
        "channels_app.api.calculator_schemas.add_calculator_components",
    ],
}
