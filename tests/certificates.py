"""A private authority and its certificates, for servers on loopback."""

from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

FLAWS = {"unknown authority": "certificate verify failed", "another host": "mismatch", "expired": "has expired"}
"""What can be wrong with a certificate, and OpenSSL's words for it."""


def _name(text):
    return x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, text)])


def _authority_and_key():
    key = ec.generate_private_key(ec.SECP256R1())
    signs_certificates = x509.KeyUsage(*(place == 5 for place in range(9)))
    return _signed("Authority", key, key, 1, x509.BasicConstraints(ca=True, path_length=0), signs_certificates), key


def _signed(subject, key, signer, days_left, *extensions):
    now = datetime.now(UTC)
    builder = x509.CertificateBuilder(
        _name("Authority"),
        _name(subject),
        key.public_key(),
        x509.random_serial_number(),
        now - timedelta(days=2),
        now + timedelta(days=days_left),
    )
    own, signer_s = key.public_key(), signer.public_key()
    ids = x509.SubjectKeyIdentifier.from_public_key(own), x509.AuthorityKeyIdentifier.from_issuer_public_key(signer_s)
    for extension in (*extensions, *ids):
        builder = builder.add_extension(extension, critical=isinstance(extension, x509.BasicConstraints))
    return builder.sign(signer, hashes.SHA256()).public_bytes(Encoding.PEM)


def make_certificates(folder, flaw=None):
    """The authority's file, and one with the key and certificate of 127.0.0.1, which has one of `FLAWS` or none."""
    authority, signer = _authority_and_key()
    if flaw == "unknown authority":
        signer = _authority_and_key()[1]
    host = x509.DNSName("other.test") if flaw == "another host" else x509.IPAddress(ip_address("127.0.0.1"))
    key = ec.generate_private_key(ec.SECP256R1())
    certificate = _signed("Server", key, signer, -1 if flaw == "expired" else 1, x509.SubjectAlternativeName([host]))
    files = folder / "our authority.pem", folder / "server.pem"
    files[0].write_bytes(authority)
    files[1].write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()) + certificate)
    return files
