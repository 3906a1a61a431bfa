from django.urls import include, path

from omii import home
from omii.exams.supervision.closures import Material, closed_during_exams
from omii.sample.views import enter
from omii.site import views
from omii.site.outages import health

handler400 = views.bad_request
handler500 = health.server_error

urlpatterns = [
    path("", include("omii.exams.urls")),  # First, as the busiest.
    path("", home.home, name="home"),
    path("demo/", enter, name="demo"),
    path("healthz", health.health, name="health"),
    path("language/", views.choose_language, name="language"),
    path("reading/", views.reading, name="reading"),
    path("help/<slug:reader>/", views.guide, name="guide"),
    path("errata/", closed_during_exams(Material.ERRATA)(views.errata), name="errata"),
    path("", include("omii.jobs.urls")),
    path("", include("omii.accounts.urls")),
    path("", include("omii.courses.urls")),
    path("", include("omii.merging.urls")),
    path("", include("omii.authoring.urls")),
    path("", include("omii.uploads.urls")),
    path("", include("omii.marking.urls")),
    path("", include("omii.sheets.urls")),
    path("", include("omii.scans.urls")),
    path("", include("omii.reports.urls")),
    path("", include("omii.grades.urls")),
    path("", include("omii.catalogs.urls")),
    path("", include("omii.practice.urls")),
    path("", include("omii.lessons.urls")),
    path("", include("omii.homework.urls")),
    path("", include("omii.projects.urls")),
    path("", include("omii.identities.urls")),
    path("", include("omii.lti.urls")),
    path("", include("omii.status.urls")),
]
