from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_admins
from omii.accounts.mail import mail_is_on
from omii.jobs.queue import enqueue
from omii.site.outages.records import recent_outages
from omii.status import checks, probes
from omii.status.exams import restart_advice, sittings
from omii.status.failed_jobs import check_failed_jobs, failed_jobs
from omii.status.jobs import TEST_MAIL

MOST_OUTAGES = 10


@require_safe
@for_admins
def page(request: Request) -> HttpResponse:
    now = timezone.now()
    failures, exams = failed_jobs(now), sittings(now)
    context = {
        "tab": "status",
        "now": now,
        "database": checks.check_database(now),
        "worker": checks.check_worker(now),
        "disk": checks.check_disk(),
        "backup": checks.check_backup(now),
        "jobs": check_failed_jobs(failures),
        "failures": failures,
        "mail_is_on": mail_is_on(),
        "sittings": exams,
        "restart_advice": restart_advice(exams),
        "outages": recent_outages(at=now, most=MOST_OUTAGES),
    }
    return render(request, "status/page.html", context)


@require_safe
@for_admins
def queue(request: Request) -> HttpResponse:
    return render(request, "status/_finding.html", {"finding": probes.check_queue()})


@require_safe
@for_admins
def mail(request: Request) -> HttpResponse:
    return render(request, "status/_finding.html", {"finding": probes.check_mail()})


@require_POST
@for_admins
def test_mail(request: Request) -> HttpResponse:
    """Send a test e-mail, only to the admin's own address, so that the page cannot be used to write to strangers."""
    if not (mail_is_on() and request.user.email):
        messages.error(request, _("A test e-mail needs a mail server, and an e-mail address on your account."))
        return redirect("status:page")
    return redirect(enqueue(TEST_MAIL, {"user_id": request.user.pk}, by=request.user, about=request.user))
