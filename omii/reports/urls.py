from django.urls import path

from omii.reports.views import administration, choosing, copying, exports, gradebook, statistics

app_name = "reports"
urlpatterns = [
    path("grades/", gradebook.own, name="own"),
    path("courses/<int:course_id>/grades/", gradebook.gradebook, name="gradebook"),
    path("courses/<int:course_id>/grades/rules/", gradebook.rules, name="rules"),
    path("courses/<int:course_id>/grades/export/", exports.of_course, name="course_export"),
    path("tests/<int:exam_id>/statistics/", statistics.statistics, name="statistics"),
    path("tests/<int:exam_id>/copying/", copying.report, name="copying"),
    path("tests/<int:exam_id>/statistics/names/", statistics.who_chose, name="who_chose"),
    path("tests/<int:exam_id>/export/", exports.of_exam, name="exam_export"),
    path("moodle/", exports.moodle, name="moodle"),
    path("exports/<int:export_id>/", exports.export, name="export"),
    path("exports/<int:export_id>/file/", exports.download, name="download"),
    path("admin/export/", exports.of_site, name="site_export"),
    path("admin/log/grades/", administration.changes, name="changes"),
    path("admin/log/exports/", administration.exports, name="exports"),
    path("admin/log/accounts/", administration.accounts, name="accounts"),
    path("admin/log/other/", administration.events, name="events"),
    path("admin/users/<int:user_id>/data/", administration.personal_data, name="personal_data"),
    path("admin/users/<int:user_id>/erase/", administration.erase, name="erase"),
    path("tests/<int:exam_id>/chosen/", choosing.students, name="choose"),
    path("tests/<int:exam_id>/resit/", choosing.resit, name="resit"),
]
