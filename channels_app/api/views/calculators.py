"""The calculators. They store nothing, so they need no token."""

from drf_spectacular.utils import extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from channels_app.api.calculator_schemas import LISTING, CalculatorSchema
from channels_app.api.media import TooLarge
from channels_app.calculators import MOST_INPUT_BYTES, NAMES, calculator
from channels_app.views.common import content_length


class PublicView(APIView):
    authentication_classes = []
    permission_classes = [AllowAny]
    throttle_scope = "public"


class CalculatorListView(PublicView):
    @extend_schema(operation_id="calculators_list", responses={200: LISTING})
    def get(self, request: Request) -> Response:
        """Every calculator, with the JSON Schema of its inputs and an example of them."""
        return Response(
            [
                {
                    "name": each.name,
                    "title": each.title,
                    "summary": each.summary,
                    "url": reverse(f"api:calculator-{each.name}", request=request),
                    "schema": each.inputs.model_json_schema(),
                    "example": each.example,
                }
                for each in map(calculator, NAMES)
            ]
        )


class CalculatorView(PublicView):
    schema = CalculatorSchema()
    calculator_name = ""

    def post(self, request: Request) -> Response:
        if content_length(request) > MOST_INPUT_BYTES:
            raise TooLarge(f"A calculator takes at most {MOST_INPUT_BYTES:,} bytes of input.")
        return Response(calculator(self.calculator_name).run(dict(request.data)).as_dict())
