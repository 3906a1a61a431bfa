from django.template import Library

from omii.identities.models import Provider

register = Library()


@register.simple_tag
def single_sign_on_name() -> str:
    """The name on the sign-in button, or an empty string while single sign-on is off."""
    return Provider.objects.filter(is_on=True).values_list("name", flat=True).first() or ""
