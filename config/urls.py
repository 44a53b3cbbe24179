from django.urls import include, path

handler400 = "channels_app.views.refusals.bad_request"

urlpatterns = [
    path("api/v1/", include("channels_app.api.urls")),
    path("", include("channels_app.views.urls")),
]
