"""One set of settings for the demo, a single server and a faculty. The environment makes the difference."""

import os
from urllib.parse import urlsplit

from omii import environment, translations
from omii.accounts import smtp
from omii.backups import options as backup_options

DATA_DIR = environment.data_dir()
SECRET_KEY = environment.secret_key(DATA_DIR)
DEBUG = environment.flag("OMII_DEBUG")
DEMO = environment.flag("OMII_DEMO")
PULSE_FILE = os.environ.get("OMII_PULSE_FILE", "")
GUEST_PRACTICE = environment.flag("OMII_GUEST_PRACTICE") if os.environ.get("OMII_GUEST_PRACTICE") else DEMO
SCAN_DAYS = environment.days("OMII_SCAN_DAYS", 365)
DISK_RESERVE_BYTES = environment.megabytes("OMII_DISK_RESERVE_MB", 200)
INSTITUTION = environment.institution()

SITE_URL = environment.site_url()
ALLOWED_HOSTS = environment.allowed_hosts(SITE_URL)
PROXIES = environment.proxies(SITE_URL)
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
if SITE_URL.startswith("https://"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "omii.accounts",  # Before Django's own, whose `changepassword` it replaces.
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "django_htmx",
    "exercises",
    "omii.site",
    "omii.jobs",
    "omii.courses",
    "omii.authoring",
    "omii.exams",
    "omii.uploads",
    "omii.marking",
    "omii.sheets",
    "omii.scans",
    "omii.reports",
    "omii.grades",
    "omii.catalogs",
    "omii.practice",
    "omii.lessons",
    "omii.homework",
    "omii.projects",
    "omii.identities",
    "omii.lti",
    "omii.merging",
    "omii.backups",
    "omii.server",
    "omii.status",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "omii.site.forms.size_limits.UploadLimitMiddleware",
    "omii.site.forms.double_submit.DoubleSubmitMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "omii.site.middleware.page_policy",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "omii.site.forms.resending.SameAccountMiddleware",
]
ROOT_URLCONF = "omii.urls"
WSGI_APPLICATION = "omii.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "omii.site.templatetags.omii",
                "omii.site.templatetags.forms",
                "omii.site.templatetags.outages",
            ],
        },
    }
]
FORM_RENDERER = "omii.site.forms.Renderer"
CSRF_FAILURE_VIEW = "omii.site.views.stale_form"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
MAX_REQUEST_BYTES = 100_000_000  # deploy/Caddyfile has the same figure.

DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

SESSION_ENGINE = "omii.site.sessions"
AUTH_USER_MODEL = "accounts.User"
LOGIN_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "home"
AUTHENTICATION_BACKENDS = ["omii.accounts.throttling.Backend"]
PASSWORD_HASHERS = ["omii.accounts.hashing.Argon2"]
PASSWORD_RESET_TIMEOUT = 2 * 3600
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}"}
    for name in ("MinimumLengthValidator", "CommonPasswordValidator", "UserAttributeSimilarityValidator")
]

CA_FILE = environment.ca_file()
SMTP = smtp.connection_options(os.environ.get("OMII_EMAIL_URL", ""))
DEFAULT_FROM_EMAIL = os.environ.get("OMII_EMAIL_FROM") or f"omii@{urlsplit(SITE_URL).hostname or 'localhost'}"

LANGUAGE_CODE = "ro"
LANGUAGES = [("ro", "Română"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [translations.compiled(environment.ASSETS / "locale", DATA_DIR / "cache")]
FORMAT_MODULE_PATH = "omii.site.formats"
TIME_ZONE = environment.time_zone()

STATIC_URL = "/static/"
STATICFILES_DIRS = [environment.ASSETS / "static", ("manual", environment.ASSETS / "docs" / "images")]
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "omii.site.storage.VersionedStaticFiles"},
}
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 30 * 24 * 3600

BACKUP_TIMES = backup_options.times()
BACKUP_DIR = backup_options.folder(MEDIA_ROOT)
BACKUPS_KEPT = environment.count("OMII_BACKUP_KEEP") or 7
BACKUP_PUBLIC_KEYS = backup_options.public_keys()

CELERY_BROKER_URL = environment.broker_url()
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "socket_keepalive": True}
if CELERY_BROKER_URL == "filesystem://":
    CELERY_BROKER_TRANSPORT = "omii.file_queue:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = environment.file_broker(DATA_DIR)
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # The default keeps its times in a file, which a crash corrupts.
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 170_000  # In KiB: a process that has printed is replaced, and its memory freed.
CELERY_WORKER_PROC_ALIVE_TIMEOUT = 60
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
# Kept from printing, so that grading and mail never wait for it.
SPARE_WORKER_PROCESSES = 2

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"}},
    "filters": {"outages": {"()": "omii.site.outages.server_log.OutageFilter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line", "filters": ["outages"]}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
