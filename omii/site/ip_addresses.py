"""Where a request comes from, and lists of networks as people type them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network
from ipaddress import summarize_address_range as networks_between

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext as _

from omii.site.refusals import RefusedError

Address = IPv4Address | IPv6Address
Network = IPv4Network | IPv6Network

MAX_NETWORKS = 500
_WITH_PORT = re.compile(r"\[(.+)\](?::\d+)?|([\d.]+):\d+")


def client_address(request: HttpRequest) -> Address | None:
    """The address that a request came from, or None where the proxy has not said it.

    The proxy's own address must never pass for the student's.
    """
    if not settings.PROXIES:
        return _address(request.META.get("REMOTE_ADDR", ""))
    # Each proxy adds its caller on the right. Whatever stands before that was written by the browser.
    hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    return _address(hops[-settings.PROXIES]) if len(hops) >= settings.PROXIES else None


def _address(text: str) -> Address | None:
    with_port = _WITH_PORT.fullmatch(text := text.strip())
    try:
        address = ip_address((with_port[1] or with_port[2] if with_port else text).partition("%")[0])
    except ValueError:
        return None
    # A socket that listens on both kinds reports an IPv4 caller as ::ffff:a.b.c.d.
    return getattr(address, "ipv4_mapped", None) or address


def is_within(address: Address | None, networks: str) -> bool:
    return address is not None and any(address in network for network in read_networks(networks))


@lru_cache(maxsize=64)
def read_networks(text: str) -> tuple[Network, ...]:
    """Read addresses, networks such as `10.1.0.0/16`, and ranges such as `10.1.2.10-10.1.2.40`."""
    entries = re.findall(r"[^\s,;]+", "-".join(part.strip() for part in re.split("[-–]", text)))
    networks = tuple(dict.fromkeys(network for entry in entries for network in _networks_in(entry)))
    if len(networks) > MAX_NETWORKS:
        raise RefusedError(_("A test can have at most %(limit)s networks.") % {"limit": MAX_NETWORKS})
    return networks


def _networks_in(entry: str) -> Iterator[Network]:
    first, dash, last = entry.partition("-")
    found: list[Network]
    try:
        if dash:
            found = list(networks_between(ip_address(first), ip_address(last)))
        else:
            found = [ip_network(entry.partition("%")[0], strict=False)]
    except (ValueError, TypeError):
        text = _("“%(text)s” is not an address, a network such as 10.1.0.0/16, or a range such as 10.1.2.10-10.1.2.40.")
        raise RefusedError(text % {"text": entry[:60]}) from None
    for network in found:
        mapped = getattr(network.network_address, "ipv4_mapped", None)
        yield IPv4Network((mapped, network.prefixlen - 96)) if mapped else network
