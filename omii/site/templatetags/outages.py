from django import template
from django.utils.translation import gettext as _

from omii.site.outages.disk import disk_state

register = template.Library()


@register.simple_tag
def disk_is_low() -> bool:
    return disk_state().is_low


@register.simple_tag
def low_disk_notice() -> str:
    """What an admin is told about the disk, or an empty string."""
    disk = disk_state()
    text = _(
        "The server's disk is nearly full: %(free)s MB are left at %(path)s. Printing, large exports and regrades "
        "wait until %(reserve)s MB are free. Make room now, or students' answers may soon fail to save."
    )
    return (
        text % {"free": disk.free // 10**6, "path": disk.path, "reserve": disk.reserve // 10**6} if disk.is_low else ""
    )
