"""What an assistant reaches by following links. test_access.py tries every route as one."""

import html
import re

from django.urls import reverse

from tests.cast import assistant_of, client_for, sit
from tests.routes import World, grades, marking, refused, sheets, undone


def test_every_link_that_an_assistant_sees_opens_and_none_shows_another_group(cast):
    world = World(cast)
    marking.marked(world)
    grades.typed_column(world)
    sheets.batch(world)
    sit(world.graded.exam, cast.classmate, {"d": "80"})
    client = client_for(assistant_of(cast.course, "1-1"))
    seen = {"/", reverse("sheets:sheet", args=[sheets.code(world)])}
    waiting = list(seen)
    while waiting:
        url = waiting.pop()
        response = client.get(url, follow=True)
        assert response.status_code == 200, url
        if response["Content-Type"].startswith("text/html"):
            main = response.text.partition("<main")[2].partition("</main>")[0]
            assert not re.search("Classmate|1-2", main), url
            links = {html.unescape(link) for link in re.findall(r'href="(/[^"#]*)', main)} - seen
            seen |= links
            waiting += links
            for action in re.findall(r'<form[^>]* method="post"[^>]* action="(/[^"]*)', main):
                with undone():
                    assert not refused(client.post(action)), (url, action)
    assert {reverse("exams:inspect", args=[world.graded.pk]), reverse("grades:grid", args=[cast.course.pk])} <= seen
    assert reverse("marking:answer", args=[world.essay.pk]) in seen
