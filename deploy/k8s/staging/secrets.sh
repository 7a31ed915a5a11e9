#!/bin/sh
# Prints the staging overlay's two Secrets, with new random tokens, a password and a certificate.
#
#     deploy/k8s/staging/secrets.sh [NAMESPACE] | kubectl create -f -
#
# `create` refuses to replace those of a running venue. Needs openssl.
set -eu
namespace=${1:-wattle-staging}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

names=DNS:localhost,IP:127.0.0.1
for service in admin console marketdata tradehandler bsp-proxy; do
    for suffix in "" ".$namespace" ".$namespace.svc" ".$namespace.svc.cluster.local"; do
        names=$names,DNS:$service$suffix
    done
done

certify() {
    openssl req -x509 -days 730 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 "$@" 2>log ||
        { cat log >&2; exit 1; }
}
# The authority's key is thrown away, so it can never sign another certificate.
certify -subj "/CN=Wattle authority" -keyout ca.key -out ca.crt \
    -addext keyUsage=critical,keyCertSign
certify -subj /CN=Wattle -keyout tls.key -out tls.crt -CA ca.crt -CAkey ca.key \
    -addext basicConstraints=CA:FALSE -addext "subjectAltName=$names"

for token in admin-token read-token backend-token; do
    openssl rand -hex 24 | tr -d '\n' >$token
done
# OUCH takes ten characters at most, and OI wants a capital, a digit and a special character.
printf 'W7#%s' "$(openssl rand -base64 6 | cut -c 1-7)" >user-password

secret() {
    printf -- '---\napiVersion: v1\nkind: Secret\nmetadata: {name: %s, namespace: %s}\ndata:\n' \
        "$1" "$namespace"
    shift
    for key; do
        printf '  %s: %s\n' "$key" "$(openssl base64 -A -in "$key")"
    done
}
secret credentials admin-token read-token backend-token user-password
secret tls ca.crt tls.crt tls.key
