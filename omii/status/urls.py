from django.urls import path

from omii.status import views

app_name = "status"
urlpatterns = [
    path("admin/status/", views.page, name="page"),
    path("admin/status/queue/", views.queue, name="queue"),
    path("admin/status/mail/", views.mail, name="mail"),
    path("admin/status/mail/test/", views.test_mail, name="test_mail"),
]
