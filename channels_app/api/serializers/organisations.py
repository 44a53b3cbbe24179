from typing import Any

from rest_framework import serializers

from channels_app.api.serializers.people import OrganisationSerializer, PersonSerializer
from channels_app.models import Invitation, Mail, Membership, Notice, Organisation
from criteria.editions import published_packs
from criteria.models import CriteriaPack


def _password(help_text: str) -> serializers.CharField:
    return serializers.CharField(max_length=4096, trim_whitespace=False, required=False, help_text=help_text)


class PackField(serializers.SlugRelatedField[CriteriaPack]):
    def to_internal_value(self, data: Any) -> CriteriaPack:
        """As text first, since the database would fail on a null character."""
        return super().to_internal_value(serializers.CharField().run_validation(data))


class AgencyCriteriaSerializer(serializers.Serializer[None]):
    criteria: serializers.Field[Any, Any, Any, Any] = PackField(
        source="packs", slug_field="slug", many=True, queryset=published_packs()
    )


class OrganisationDetailSerializer(OrganisationSerializer):
    criteria: serializers.Field[Any, Any, Any, Any] = PackField(
        source="packs", slug_field="slug", many=True, queryset=published_packs(), required=False
    )

    class Meta:
        model = Organisation
        fields = ["id", "name", "kind", "criteria"]


class MemberSerializer(serializers.ModelSerializer[Membership]):
    user = PersonSerializer()
    username = serializers.CharField(source="user.username")
    email = serializers.CharField(source="user.email")

    class Meta:
        model = Membership
        fields = ["id", "organisation", "user", "username", "email", "role"]


class MemberRoleSerializer(serializers.Serializer[None]):
    role = serializers.ChoiceField(Membership.Role.choices)


class NewMemberSerializer(MemberRoleSerializer):
    username = serializers.CharField(max_length=150)
    password = _password("A new account's first password. Without it, the site's administrator adds an existing one.")
    name = serializers.CharField(max_length=150, required=False, allow_blank=True)


class PasswordLinkSerializer(serializers.Serializer[Any]):
    link = serializers.URLField(help_text="Whoever opens it sets the password. It works once, for a day.")


class InviteSerializer(MemberRoleSerializer):
    email = serializers.EmailField(max_length=254)


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    status = serializers.ChoiceField(Invitation.Status.choices)
    invited_by = PersonSerializer()
    accepted_by = PersonSerializer(allow_null=True)
    mail_status = serializers.ChoiceField(
        Mail.Status.choices, source="mail.status", allow_null=True, help_text="Null if it was not to be mailed."
    )

    class Meta:
        model = Invitation
        fields = [
            *("id", "organisation", "email", "role", "status", "mail_status"),
            *("invited_by", "accepted_by", "created_at", "expires_at"),
        ]


class NewInvitationSerializer(InvitationSerializer):
    link = serializers.SerializerMethodField(help_text="Shown only this once. Null if it is mailed instead.")

    class Meta(InvitationSerializer.Meta):
        fields = [*InvitationSerializer.Meta.fields, "link"]

    def get_link(self, invitation: Invitation) -> str | None:
        link: str | None = self.context["link"]
        return link


class AcceptanceSerializer(serializers.Serializer[None]):
    secret = serializers.CharField(max_length=100, help_text="The last part of the invitation's link.")
    username = serializers.CharField(max_length=150, required=False, help_text="Of a new account.")
    password = _password("Of a new account.")
    name = serializers.CharField(max_length=150, required=False, allow_blank=True)


class NoticeSerializer(serializers.ModelSerializer[Notice]):
    class Meta:
        model = Notice
        fields = ["id", "kind", "subject", "body", "path", "created_at", "read_at"]
