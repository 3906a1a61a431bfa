from django.urls import path

from omii.courses.views import administration, assistants, importing, joining, students, teaching

app_name = "courses"
urlpatterns = [
    path("courses/new/", teaching.new, name="new"),
    path("courses/<int:course_id>/", teaching.course, name="course"),
    path("courses/<int:course_id>/settings/", teaching.settings, name="settings"),
    path("courses/<int:course_id>/teachers/", teaching.add_teacher, name="add_teacher"),
    path("courses/<int:course_id>/teachers/<int:user_id>/remove/", teaching.remove_teacher, name="remove_teacher"),
    path("courses/<int:course_id>/assistants/", assistants.add, name="add_assistant"),
    path("courses/<int:course_id>/assistants/<int:user_id>/", assistants.change, name="assistant"),
    path("courses/<int:course_id>/assistants/<int:user_id>/remove/", assistants.remove, name="remove_assistant"),
    path("courses/<int:course_id>/join-code/", teaching.join_code, name="join_code"),
    path("courses/<int:course_id>/archive/", teaching.archive, name="archive"),
    path("courses/<int:course_id>/students/", students.students, name="students"),
    path("courses/<int:course_id>/students/slips/", students.cards, name="slips"),
    path("courses/<int:course_id>/students/invite/", students.send_invitations, name="invite"),
    path("courses/<int:course_id>/students/confirm/", students.confirm_all, name="confirm_all"),
    path("courses/<int:course_id>/students/vouch/<int:other_id>/", students.vouch, name="vouch"),
    path("courses/<int:course_id>/students/add/", importing.add_student, name="add_student"),
    path("courses/<int:course_id>/students/upload/", importing.upload, name="upload"),
    path("courses/<int:course_id>/students/import/", importing.confirm, name="import"),
    path("enrolments/<int:enrolment_id>/", students.student, name="student"),
    path("enrolments/<int:enrolment_id>/remove/", students.remove, name="remove"),
    path("enrolments/<int:enrolment_id>/unlock/", students.unlock, name="unlock"),
    path("enrolments/<int:enrolment_id>/slip/", students.card, name="slip"),
    path("enrolments/<int:enrolment_id>/confirm/", joining.confirm, name="confirm"),
    path("join/", joining.join, name="join"),
    path("admin/courses/", administration.courses, name="all"),
    path("admin/terms/", administration.terms, name="terms"),
]
