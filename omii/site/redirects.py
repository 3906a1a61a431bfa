"""Keeps an address that came with a request from sending the browser to another site."""

from django.utils.http import url_has_allowed_host_and_scheme


def local_path(target: str) -> str:
    """Give `target` if it is a path on this site, and the home page's path if it is anything else."""
    is_local = target.startswith("/") and url_has_allowed_host_and_scheme(target, allowed_hosts=None)
    return target if is_local else "/"
