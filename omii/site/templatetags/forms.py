"""The tags through which every form gets its stamp, and every page the words of its scripts."""

from functools import cache

from django import template
from django.conf import settings
from django.shortcuts import resolve_url
from django.utils.html import format_html, json_script
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from omii.site.forms import stamp_field
from omii.site.forms.resending import TOKEN_FIELD
from omii.site.forms.size_limits import describe_limit, limits
from omii.site.outages.causes import OutageCause
from omii.site.outages.health import describe_cause

register = template.Library()

_HIDDEN = '<input type="hidden" name="{}" value="{}">'


@register.simple_tag(takes_context=True)
def csrf_token(context: template.Context) -> str:
    """Django's tag of this name, with the form's stamp added, so that no form has to ask for one."""
    if not (token := context.get("csrf_token")):
        return ""
    field = format_html(_HIDDEN, TOKEN_FIELD, token)
    request = context.get("request")
    return field + format_html(_HIDDEN, stamp_field.FIELD, stamp_field.new_stamp(request)) if request else field


@register.simple_tag
def form_settings() -> SafeString:
    """The limits and the sentences that the scripts need, in the page, since they are needed most when offline."""
    return _form_settings(get_language(), tuple(limits().items()))


@cache
def _form_settings(language: str, sizes: tuple[tuple[str, int], ...]) -> SafeString:
    words = {
        "offline": _("You are offline. What you typed is still here; try again when the connection is back."),
        "unreachable": _("The server could not be reached. Check the connection and try again."),
        "signed-out": _("You are no longer signed in. Sign in from a new tab, then try again here."),
        "other-account": _("This page was opened from another account. Sign in to that one, then try again here."),
        "expired": _("The server did not recognise this page. Allow cookies, then try again."),
        "refused": _("The server refused: your account may not do this now."),
        "missing": _("This no longer exists, or belongs to somebody else."),
        "not-understood": _("The server did not understand the request."),
        "server": _("The server ran into an error. Wait a moment and try again."),
        **{cause.value: describe_cause(cause) for cause in (OutageCause.DATABASE, OutageCause.DISK)},
        "sign-in": _("Sign in from a new tab"),
        "close": _("Hide this notice"),
        "restored": _("What you typed here earlier is back. It is not saved yet."),
        "clash": _("These fields have changed since you typed in them, and show the present value. You had:"),
        "use-mine": _("Use what I typed"),
        "discard": _("Discard what I typed"),
        "ticked": _("with a tick"),
        "unticked": _("without a tick"),
        "other-form": _("This page has changes that are not saved, and this button does not save them. Go on?"),
        "sign-out": _("Signing out discards what you typed and did not save. Go on?"),
    }
    words |= {code: describe_limit(code) for code, _size in sizes}
    return json_script(
        {"words": words, "limits": dict(sizes), "signIn": resolve_url(settings.LOGIN_URL)}, "form-settings"
    )
