from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from channels_app.api.media import JsonParser, YamlParser
from channels_app.api.serializers.projects import DesignSerializer
from channels_app.api.serializers.verification import DesignMatchSerializer, VerificationSerializer
from channels_app.models import Approval
from channels_app.review import verification


class VerificationView(APIView):
    authentication_classes = []
    permission_classes = [AllowAny]
    throttle_scope = "verification"
    parser_classes = [JsonParser, YamlParser]

    @extend_schema(responses=VerificationSerializer)
    def get(self, request: Request, code: str) -> Response:
        """Confirm an approval by the code on its letter. It needs no token, and shows nothing of the design."""
        found = verification.verify(_approval(code))
        return Response(VerificationSerializer(found).data, headers={"Cache-Control": "no-store"})

    @extend_schema(operation_id="verify_design", request=DesignSerializer, responses=DesignMatchSerializer)
    def post(self, request: Request, code: str) -> Response:
        """Whether a design document has the hash that the approval names. It is not kept."""
        return Response(DesignMatchSerializer(verification.match_design(_approval(code), dict(request.data))).data)


def _approval(code: str) -> Approval:
    if approval := verification.find(code):
        return approval
    raise NotFound("No approval on this site has this code.")
