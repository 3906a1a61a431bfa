#!/bin/sh
# `proxy.sh run` starts Caddy, and `proxy.sh check` asks for the site through it.
#
# Caddy takes what follows the host, even a lone slash, for the only path to serve, and answers every other with an
# empty 200. So OMII_URL is first read as `site_url` in omii/environment.py reads it.
set -eu
export LC_ALL=C

refuse() {
	echo "proxy: $1" >&2
	exit 1
}

url=$(printf '%s' "${OMII_URL:-}" | tr '[:upper:]\n' '[:lower:] ' | sed -E 's|^[[:space:]]+||; s|/*[[:space:]]*$||')
printf '%s\n' "$url" | grep -Eqx 'https?://([a-z0-9._-]+|\[[0-9a-f:]+\])(:[1-9][0-9]{0,4})?' ||
	refuse "OMII_URL must look like https://omii.example.edu, with no path"

case $url in
https:*) port=443 ;;
*) port=80 ;;
esac
url=${url%":$port"}
host=${url#*://}
case $host in
*\]) ;;
*:*) port=${host##*:} host=${host%:*} ;;
esac

# Compose cannot take a port out of an address, so it publishes OMII_PORT, and port 80 always.
[ "$port" = "${OMII_PORT:-443}" ] || [ "$port" = 80 ] ||
	refuse "OMII_URL is on port $port, but port ${OMII_PORT:-443} is published; set OMII_PORT=$port in .env"

case ${1:-} in
run)
	export OMII_URL="$url" SITE_HOST="$(printf '%s' "$host" | tr -d '[]')"
	exec caddy run --config "$(dirname "$0")/Caddyfile" --adapter caddyfile
	;;
check)
	# The certificate may come from an authority that this container does not know.
	reply=$(curl --silent --show-error --insecure --max-time 8 --noproxy '*' --connect-to ::127.0.0.1: --globoff "$url/healthz")
	[ "$reply" = ok ] || refuse "$url/healthz answered: ${reply:-an empty page}"
	;;
*) refuse "say run or check" ;;
esac
