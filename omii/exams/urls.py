from django.urls import path

from omii.exams.outages import views as outages
from omii.exams.supervision import views as supervision
from omii.exams.views import building, correcting, room, taking, times, watching

app_name = "exams"
urlpatterns = [
    path("tests/<int:exam_id>/", taking.cover, name="cover"),
    path("attempts/<int:attempt_id>/", taking.attempt, name="attempt"),
    path("attempts/<int:attempt_id>/save/", taking.save_answers, name="save"),
    path("attempts/<int:attempt_id>/clock/", taking.clock, name="clock"),
    path("attempts/<int:attempt_id>/announcements/", taking.announcements, name="announcements"),
    path("attempts/<int:attempt_id>/submit/", taking.review, name="review"),
    path("attempts/<int:attempt_id>/marking/", taking.marking, name="marking"),
    path("questions/<int:question_id>/flag/", taking.flag, name="flag"),
    path("attempts/<int:attempt_id>/device/", supervision.device, name="device"),
    path("attempts/<int:attempt_id>/device/consent/", supervision.consent, name="consent"),
    path("tests/<int:exam_id>/browser/", supervision.check_browser, name="safe_browser"),
    path("attempts/<int:attempt_id>/hold/", outages.hold, name="hold"),
    path("attempts/service-worker.js", outages.service_worker, name="service_worker"),
    path("tests/<int:exam_id>/outage/", outages.resolve_hold, name="resolve_hold"),
    path("tests/<int:exam_id>/late/", outages.late, name="late"),
    path("courses/<int:course_id>/tests/new/", building.new, name="new"),
    path("tests/<int:exam_id>/problems/", building.problems, name="problems"),
    path("tests/<int:exam_id>/problems/add/", building.add, name="add"),
    path("items/<int:item_id>/", building.item, name="item"),
    path("tests/<int:exam_id>/settings/", building.settings, name="settings"),
    path("tests/<int:exam_id>/publish/", building.publish, name="publish"),
    path("tests/<int:exam_id>/preview/", building.preview, name="preview"),
    path("tests/<int:exam_id>/copy/", building.copy, name="copy"),
    path("tests/<int:exam_id>/delete/", building.delete, name="delete"),
    path("tests/<int:exam_id>/results/", watching.results, name="results"),
    path("tests/<int:exam_id>/students/<int:student_id>/", times.allowance, name="allowance"),
    path("tests/<int:exam_id>/groups/", times.group_windows, name="group_windows"),
    path("enrolments/<int:enrolment_id>/time/", times.standing_allowance, name="standing_allowance"),
    path("tests/<int:exam_id>/room/", room.room, name="room"),
    path("attempts/<int:attempt_id>/inspect/", watching.inspect, name="inspect"),
    path("attempts/<int:attempt_id>/reopen/", correcting.reopen, name="reopen"),
    path("answers/<int:answer_id>/mark/", correcting.override, name="override"),
    path("tests/<int:exam_id>/changes/", correcting.changes, name="changes"),
    path("tests/<int:exam_id>/regrade/", correcting.regrade, name="regrade"),
]
