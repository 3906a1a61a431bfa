"""The signed answer that tells the platform which activities a teacher picked (deep linking)."""

from collections.abc import Sequence
from typing import Any

from django.db.models import F, Sum

from omii.courses.models import Scale
from omii.exams.models import Exam
from omii.lti.keys import signed
from omii.lti.messages import DEEP_LINKING, LTI, PARAMETER, VERSION, LaunchMessage
from omii.lti.models import Platform, new_secret
from omii.lti.releases import TOP_GRADES
from omii.lti.targets import Target


def answer(platform: Platform, message: LaunchMessage, picked: Sequence[Target], launch_url: str) -> str:
    claims: dict[str, Any] = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": new_secret(),
        f"{LTI}deployment_id": message.deployment,
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": VERSION,
        f"{DEEP_LINKING}content_items": [_item(target, launch_url) for target in picked],
    }
    return signed(claims | ({} if message.data is None else {f"{DEEP_LINKING}data": message.data}))


def _item(target: Target, launch_url: str) -> dict[str, Any]:
    item: dict[str, Any] = {
        "type": "ltiResourceLink",
        "title": target.title,
        "url": launch_url,
        "custom": {PARAMETER: target.key},
        "window": {"targetName": "omii"},
    }
    # A resit's grade stands in the column of the test that it replaces, and would count twice with its own.
    if target.exam and not target.exam.replaces_id:
        item["lineItem"] = {"label": target.title, "scoreMaximum": _top_grade(target.exam), "resourceId": target.key}
    return item


def _top_grade(exam: Exam) -> float:
    if top := TOP_GRADES.get(Scale(exam.course.scale)):
        return top
    return float(exam.items.aggregate(all=Sum(F("points") * F("count")))["all"] or 10)
