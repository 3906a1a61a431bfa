from django.db.models.fields.files import FieldFile
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from omii.accounts.access import Request, for_members
from omii.exams.models import Answer
from omii.exams.saving import ClosedError
from omii.exams.supervision.admission import BarredError, admit
from omii.exams.supervision.closures import Material, closed_page
from omii.exams.supervision.views import barred_page, barred_reply
from omii.exams.supervision.visits import Visit
from omii.site.refusals import RefusedError
from omii.uploads.converting import BusyError
from omii.uploads.models import Upload
from omii.uploads.ownership import file_kind_of
from omii.uploads.receiving import chunks_of, upload_slot
from omii.uploads.storing import MAX_BYTES, check_open, store, too_large

INERT = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"
"""The policy of a served file. Browsers style a lone picture themselves."""


@require_http_methods(["GET", "POST"])
@for_members
def add(request: Request, answer_id: int) -> HttpResponse:
    """Take the request's body as a file. A GET asks whether one would be taken now, before megabytes are sent."""
    own = Answer.objects.filter(question__attempt__student=request.user)
    answer = get_object_or_404(own.select_related("question__attempt__exam", "question__version"), pk=answer_id)
    if file_kind_of(answer) is None:
        raise Http404
    if request.content_type != "application/octet-stream" and request.method == "POST":
        return JsonResponse({"error": _("Send the file itself, as application/octet-stream.")}, status=415)
    stated = str(request.META.get("CONTENT_LENGTH", ""))
    length = int(stated) if stated.isdecimal() else 0
    if length > MAX_BYTES:
        return JsonResponse({"error": too_large()}, status=413)
    try:
        check_open(answer, timezone.now())
        admit(Visit(request), answer.question.attempt, timezone.now(), to_send=True)
        with upload_slot():
            if request.method == "GET":
                return JsonResponse({})
            upload = store(answer, chunks_of(request, length), at=timezone.now())
        # The attempt may have been handed in while the file was on its way, and the answer could then not name it.
        check_open(answer, timezone.now())
    except BarredError as bar:
        return barred_reply(bar)
    except BusyError:
        return JsonResponse({"error": _("The server is busy. The file will go up by itself.")}, status=429)
    except ClosedError:
        error = _("The test closed before this file arrived, so it is not part of your answer.")
        return JsonResponse({"closed": True, "error": error}, status=409)
    except RefusedError as cause:
        return JsonResponse({"error": str(cause)}, status=422)
    return JsonResponse({"name": upload.name})


@require_safe
@for_members
def file(request: Request, name: str) -> HttpResponseBase:
    upload = _visible(request, name)
    return _withheld(request, upload) or served(upload.file)


@require_safe
@for_members
def preview(request: Request, name: str, number: int) -> HttpResponseBase:
    upload = _visible(request, name)
    return _withheld(request, upload) or served(get_object_or_404(upload.previews, number=number).file)


def _visible(request: Request, name: str) -> Upload:
    uploads = Upload.objects.visible_to(request.user).select_related("answer__question__attempt__exam")
    return get_object_or_404(uploads, name=name)


def _withheld(request: Request, upload: Upload) -> HttpResponse | None:
    """The page that refuses a student their own file for now, or None if they may see it.

    Earlier work is closed whenever its solutions are, and a running attempt's files open only in the exam room.
    """
    attempt = upload.answer.question.attempt
    if attempt.student_id != request.user.pk:
        return None
    if attempt.submitted_at:
        return closed_page(request, Material.SOLUTIONS, of=attempt.exam)
    return barred_page(request, attempt, timezone.now())


def served(stored: FieldFile, name: str = "answer") -> FileResponse:
    """Serve a picture that the site itself encoded, or a PDF as a download. Neither can act as a page."""
    try:
        content = stored.open("rb")
    except FileNotFoundError:
        raise Http404 from None
    is_pdf = str(stored.name).endswith(".pdf")
    response = FileResponse(content, as_attachment=is_pdf, filename=f"{name}.pdf" if is_pdf else f"{name}.jpg")
    response["Content-Security-Policy"] = INERT
    # These files are compressed already, and a stated encoding keeps the middleware from trying again.
    response["Content-Encoding"] = "identity"
    return response
