from rest_framework import serializers

from channels_app.review.verification import DesignMatch, Verification


class VerificationSerializer(serializers.Serializer[Verification]):
    code = serializers.CharField()
    verified = serializers.BooleanField(help_text="Rely on the rest only if this is true.")
    hashes_intact = serializers.BooleanField(help_text="What is stored is what was submitted and approved.")
    history_intact = serializers.BooleanField(help_text="The site's chain of history is unbroken.")
    history_walked_at = serializers.DateTimeField(
        allow_null=True, help_text="When every entry was last hashed. This review's own are hashed at each request."
    )
    agency = serializers.CharField()
    approved_at = serializers.DateTimeField()
    outcome = serializers.CharField(help_text="`approved` or `approved_with_conditions`.")
    has_conditions = serializers.BooleanField()
    has_variances = serializers.BooleanField()
    revision_sha256 = serializers.CharField()
    criteria = serializers.CharField()
    edition = serializers.IntegerField()
    edition_sha256 = serializers.CharField()
    engine_version = serializers.CharField()
    later_submission = serializers.BooleanField(help_text="The project has since gone to this agency again.")
    later_approval = serializers.BooleanField()


class DesignMatchSerializer(serializers.Serializer[DesignMatch]):
    matches = serializers.BooleanField()
    sha256 = serializers.CharField(help_text="Of the design that was sent.")
