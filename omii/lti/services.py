"""The platform's services: its class list, its gradebook's columns, and taking a grade."""

import re
import time
from datetime import datetime
from typing import Any
from urllib.parse import urljoin

from omii.identities.calls import CallError, Reply, call
from omii.identities.tokens import text_of
from omii.lti.keys import signed
from omii.lti.messages import origins_of
from omii.lti.models import Platform

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
LINE_ITEMS_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"

SECONDS = 20.0
LIST_SECONDS = 120
MOST_PAGES = 250
MOST_LIST_BYTES = 20_000_000
"""The size limit of all the pages of one list together. Ten thousand members take about 4 MB."""

_NEXT = re.compile(r'<([^<>]+)>[^,<]*;\s*rel="?next\b', re.IGNORECASE)


class Services:
    """A client for one platform. It serves one run of a job, which is far shorter than a token's life."""

    def __init__(self, platform: Platform) -> None:
        self.platform, self.origins = platform, origins_of(platform)
        self._tokens: dict[str, str] = {}

    def members(self, url: str) -> list[Any]:
        found = []
        for page in self._pages(url, MEMBERS_SCOPE, "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"):
            if not isinstance(members := page.json().get("members"), list):
                raise CallError("garbled", url)
            found += members
        return found

    def line_items(self, url: str) -> list[Any]:
        pages = self._pages(url, LINE_ITEMS_SCOPE, "application/vnd.ims.lis.v2.lineitemcontainer+json")
        return [item for page in pages for item in page.json(list)]

    def send_score(
        self, line_item: str, subject: str, grade: float | None, maximum: float | None, at: datetime
    ) -> None:
        """Send one student's grade. With no grade, the platform drops the one that it has."""
        score: dict[str, object] = {"userId": subject, "timestamp": at.isoformat(timespec="milliseconds")}
        if grade is None:
            score |= {"activityProgress": "Submitted", "gradingProgress": "Pending"}
        else:
            score |= {"activityProgress": "Completed", "gradingProgress": "FullyGraded"}
            score |= {"scoreGiven": grade, "scoreMaximum": maximum}
        headers = self.authorization(SCORE_SCOPE) | {"Content-Type": "application/vnd.ims.lis.v1.score+json"}
        call(scores_url(line_item), within=self.origins, body=score, headers=headers, seconds=SECONDS)

    def authorization(self, scope: str) -> dict[str, str]:
        """The header for a scope. Each has its own token, so that a service which is off does not stop the others."""
        if scope not in self._tokens:
            client, url = self.platform.client_id, self.platform.token_url
            form = {
                "grant_type": "client_credentials",
                "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion": signed({"iss": client, "sub": client, "aud": self.platform.token_audience or url}),
                "scope": scope,
            }
            token = text_of(call(url, within=self.origins, form=form, seconds=SECONDS).json(), "access_token")
            if not re.fullmatch("[!-~]+", token):
                raise CallError("garbled", url)
            self._tokens[scope] = token
        return {"Authorization": f"Bearer {self._tokens[scope]}"}

    def _pages(self, url: str, scope: str, accept: str) -> list[Reply]:
        """Fetch every page of a list, or fail, since whoever is missing from the list is taken off the course."""
        headers = self.authorization(scope) | {"Accept": accept}
        pages, room, ends = [], MOST_LIST_BYTES, time.monotonic() + LIST_SECONDS
        for _page in range(MOST_PAGES):
            reply = call(url, within=self.origins, headers=headers, seconds=SECONDS, most_bytes=room)
            pages.append(reply)
            room -= len(reply.body)
            if not (following := _NEXT.search(", ".join(reply.headers.get_all("Link", []))[:8000])):
                return pages
            if time.monotonic() > ends:
                raise CallError("slow", url)
            url = urljoin(url, following[1]) if following[1].startswith(("/", "?")) else following[1]
        raise CallError("large", url)


def scores_url(line_item: str) -> str:
    """The address to which a grade column's scores are sent.

    >>> scores_url("https://m.example/services.php/2/lineitems/7/lineitem?type_id=1")
    'https://m.example/services.php/2/lineitems/7/lineitem/scores?type_id=1'
    """
    path, mark, query = line_item.partition("?")
    return f"{path.rstrip('/')}/scores{mark}{query}"
