"""The tags through which pages learn that the disk is nearly full."""

from django import template

from omii.site.outages.disk import disk_state, low_disk_notice

register = template.Library()
register.simple_tag(low_disk_notice)


@register.simple_tag
def disk_is_low() -> bool:
    return disk_state().is_low
