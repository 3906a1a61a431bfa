"""Every route, as each role, as the assistant of the student's group and as the assistant of another."""

from copy import deepcopy

import pytest
from django.urls import URLResolver, get_resolver, reverse

from tests.cast import assistant_of, client_for
from tests.routes import ROLES, World, refused, rules

# The routes that are open to any assistant of the course, and those that are open to the student's own.
OF_THE_COURSE = {
    "projects:board",
    *("courses:course", "exams:results", "exams:room", "reports:gradebook", "grades:grid", "grades:save", "grades:log"),
    "lessons:file",
    *("scans:overview", "scans:begin", "scans:review"),
    *("marking:overview", "marking:question", "marking:next", "marking:appeals"),
    *("sheets:sheet", "sheets:save", "sheets:reprint", "sheets:unmark"),  # The sheet of these rules has no name on it.
}
OF_THE_STUDENT = {
    *("homework:costs", "projects:student", "projects:report"),
    "exams:consent",
    *("scans:box", "scans:crop", "scans:sheet", "scans:name", "scans:image", "scans:marked"),
    *("exams:inspect", "exams:override", "exams:reopen", "exams:allowance", "grades:student"),
    *("marking:answer", "marking:reply", "uploads:file", "uploads:preview"),
}
ONLY_TO_READ = {"grades:student", "marking:overview"}


def route_names(resolver, prefix=""):
    for pattern in resolver.url_patterns:
        if isinstance(pattern, URLResolver):
            yield from route_names(pattern, f"{prefix}{pattern.namespace}:" if pattern.namespace else prefix)
        else:
            yield f"{prefix}{pattern.name}"


def test_every_route_has_a_stated_access_rule():
    assert sorted(set(route_names(get_resolver()))) == sorted(rules())


@pytest.mark.parametrize("name", rules())
def test_a_route_admits_exactly_the_stated_roles_and_assistants(cast, name):
    # Making what the route shows costs more than the requests, so both checks share it.
    world, rule = World(cast), rules()[name]
    url = reverse(name, args=rule.args(world))
    check_the_roles(world, rule, url)
    check_the_assistants(cast.course, name, rule, url)


def check_the_roles(world, rule, url):
    clients = {role: client_for(None if role == "visitor" else getattr(world, role)) for role in ROLES}
    cookies = {role: deepcopy(client.cookies) for role, client in clients.items()}
    for method in ("get", "post"):
        responses = {}
        for role, client in clients.items():
            client.cookies = deepcopy(cookies[role])
            responses[role] = rule.send(client, method, url)
        if any(response.status_code == 405 for response in responses.values()):
            assert all(response.status_code == 405 or refused(response) for response in responses.values())
        else:
            assert {role for role in ROLES if not refused(responses[role])} == set(rule.allowed.split()), method


def check_the_assistants(course, name, rule, url):
    for group, opened in (("1-1", OF_THE_COURSE | OF_THE_STUDENT), ("1-2", OF_THE_COURSE)):
        client = client_for(assistant_of(course, group))
        for method in ("get", "post"):
            response = rule.send(client, method, url)
            is_theirs = name in opened and not (method == "post" and name in ONLY_TO_READ)
            # What the other teacher may open belongs to no course, or is that teacher's own.
            if response.status_code != 405 and "other_teacher" not in rule.allowed.split():
                assert refused(response) != is_theirs, (group, method)
