"""What all the pages of one problem share."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from exercises.models import Template
from omii.accounts.access import Request
from omii.authoring.access import editable_by


def template_or_404(templates: QuerySet[Template], key: str) -> Template:
    # PostgreSQL refuses a null character in a query.
    return get_object_or_404(templates, key=key.replace("\0", " "))


def tabs_context(request: Request, template: Template, tab: str) -> dict[str, object]:
    """The context of authoring/base.html, which has a problem's heading and tabs."""
    return {
        "template": template,
        "tab": tab,
        "may_edit": editable_by(request.user).filter(pk=template.pk).exists(),
        "is_owner": template.owner_id == request.user.pk,
    }
