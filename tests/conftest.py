import gc
import os
from contextlib import ExitStack
from unittest import mock

import pytest
from django.utils import translation

from tests.browser.chromium import running_chromium
from tests.schema import copy_schema
from tests.services import Postgres, Redis, queueing_through, serving
from tests.sharing import put_in_order, shared, stop_unneeded

_MARKS = {
    "database": {"db", "transactional_db", "live_server"},
    "browser": {"browser"},
    "service": {"redis", "postgres", "demo"},
}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for mark, fixtures in _MARKS.items():
            if fixtures & set(getattr(item, "fixturenames", ())):
                item.add_marker(mark)
        if item.get_closest_marker("django_db"):
            item.add_marker("database")
    # The marks are set before `-m` picks by them. The order is set after pytest-django's, which would undo it.
    yield
    put_in_order(items)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown(nextitem):
    try:
        return (yield)
    finally:
        stop_unneeded(nextitem)


def pytest_collection_finish():
    # Collections would otherwise walk SymPy, Django and every test again and again.
    gc.freeze()
    gc.set_threshold(50_000, 20, 20)


@pytest.fixture(scope="session")
def django_db_keepdb(django_db_modify_db_settings):
    """On SQLite the tests start from a copy of the migrated database, which Django is told to keep."""
    from django.db import connection

    if connection.vendor == "sqlite":
        copy_schema(connection.settings_dict["TEST"]["NAME"])
    return connection.vendor == "sqlite"


@pytest.fixture(scope="session", autouse=True)
def _no_permissions_after_a_flush():
    """OMII uses none of Django's permissions, and writing them again is most of the cost of emptying the tables."""
    with mock.patch("django.core.management.commands.flush.emit_post_migrate_signal"):
        yield


@pytest.fixture
def cast(db, settings, tmp_path):
    from omii.exams.crowd import crowd
    from omii.site.answers import rate_limit
    from tests.cast import make_cast

    rate_limit.saves.credit.clear()  # Each test's people have the same ids.
    crowd.heard_at.clear()
    settings.MEDIA_ROOT = tmp_path / "files"
    with translation.override("en"):
        yield make_cast()


@pytest.fixture
def redis():
    with Redis() as server:
        yield server


@pytest.fixture
def on_redis(redis, settings):
    """A Redis that this process sends its tasks to."""
    from omii.celery import app

    settings.CELERY_BROKER_URL = redis.url  # The `worker` fixture reads its broker here.
    with queueing_through(redis.url):
        assert app.connection_for_write().transport.driver_type == "redis"
        yield redis


@pytest.fixture
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture
def inbox(settings):
    """The messages that the site has sent to a real mail server."""
    from tests.accounts.mailing import plain_server

    with plain_server(settings) as messages:
        yield messages


@pytest.fixture
def secure_inbox(settings, tmp_path):
    """Starts a mail server that speaks TLS, and gives its inbox. The arguments are those of `secure_server`."""
    from tests.accounts.mailing import secure_server

    with ExitStack() as stack:
        yield lambda *args, **options: stack.enter_context(secure_server(settings, tmp_path, *args, **options))


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """The address of a real `omii demo`, with its worker."""
    return shared("demo", lambda: serving(tmp_path_factory.mktemp("demo")))


@pytest.fixture(scope="module")
def browser():
    # Playwright keeps an event loop in this thread, which Django would take for async code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    return shared("browser", running_chromium)


@pytest.fixture
def window(browser):
    """Opens a page in a browser profile of its own. A script error or a blocked resource fails the test."""
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    contexts, faults = [], []

    def open_window(url, *, lang="en", **options):
        context = browser.new_context(base_url=url, **options)
        context.set_default_timeout(60_000)
        context.add_cookies([{"name": "django_language", "value": lang, "url": url}])
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        contexts.append(context)
        return context.new_page()

    yield open_window
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page_for(live_server, cast, window):
    """Opens a page on the test's own database, signed in as a user."""
    from tests.cast import client_for

    def open_page(user, **options):
        page = window(live_server.url, **options)
        if user:
            session = client_for(user).cookies["sessionid"].value
            page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
        return page

    return open_page
