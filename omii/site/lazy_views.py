"""Routes whose code is loaded when one is first asked for, so that a feature which is off costs no start-up."""

from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.utils.module_loading import import_string

from omii.site.access import View


def lazy_view(path: str, *, csrf_exempt: bool = False) -> View:
    """Make a view that imports the real one, by its path, when it is first called.

    Django looks for `csrf_exempt` before it calls a view, so a decorator on the real one would come too late.
    """

    def view(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        real: View = import_string(path)
        return real(request, **arguments)

    view.csrf_exempt = csrf_exempt  # type: ignore[attr-defined]
    return view
