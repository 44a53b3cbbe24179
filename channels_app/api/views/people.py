from typing import cast

from django.contrib.auth import authenticate
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.mixins import DestroyModelMixin, ListModelMixin
from rest_framework.permissions import AllowAny, BasePermission, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import ReadOnlyModelViewSet

from channels_app.api.filters import AgencyFilter
from channels_app.api.serializers.people import (
    AccountChangeSerializer,
    AccountSerializer,
    AgencySerializer,
    CredentialsSerializer,
    NewTokenSerializer,
    TokenSerializer,
)
from channels_app.api.views.base import Resource, validated
from channels_app.models import ApiToken, Organisation, User
from channels_app.projects import people
from channels_app.security.throttles import SignInAttempt


class AccountView(APIView):
    @extend_schema(responses=AccountSerializer)
    def get(self, request: Request) -> Response:
        """Who you are, and your role in each firm and agency."""
        return Response(AccountSerializer(cast(User, request.user)).data)

    @extend_schema(request=AccountChangeSerializer, responses=AccountSerializer)
    def patch(self, request: Request) -> Response:
        """Change your name or e-mail address."""
        changes = validated(AccountChangeSerializer(data=request.data))
        return Response(AccountSerializer(people.update_account(user=cast(User, request.user), **changes)).data)


class TokenViewSet(ListModelMixin, DestroyModelMixin, Resource[ApiToken]):
    """Your API tokens. Deleting one revokes it."""

    queryset = ApiToken.objects.none()
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[ApiToken]:
        return self.user.tokens.all()

    def get_permissions(self) -> list[BasePermission]:
        return [AllowAny() if self.action == "create" else IsAuthenticated()]

    @extend_schema(request=CredentialsSerializer, responses={201: NewTokenSerializer})
    def create(self, request: Request) -> Response:
        """Exchange a username and password for a token."""
        people.require_passwords()
        data = validated(CredentialsSerializer(data=request.data))
        attempt = SignInAttempt(request, data["username"])
        user = authenticate(request, username=data["username"], password=data["password"])
        if user is None:
            raise AuthenticationFailed("The username or the password is wrong.")
        attempt.succeeded()
        token, secret = people.create_token(user=user, name=data["name"])
        body = NewTokenSerializer(token, context={"secret": secret}).data
        return Response(body, status=201, headers={"Cache-Control": "no-store"})

    def perform_destroy(self, instance: ApiToken) -> None:
        people.revoke_token(token=instance)


class AgencyViewSet(ReadOnlyModelViewSet[Organisation]):
    """The agencies to which a design can be submitted, with the criteria that each reviews under."""

    queryset = Organisation.objects.filter(kind=Organisation.Kind.AGENCY).prefetch_related("packs")
    serializer_class = AgencySerializer
    filterset_class = AgencyFilter
    lookup_value_regex = Resource.lookup_value_regex
