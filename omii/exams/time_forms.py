"""The forms of a supervisor's actions in the room, of groups' windows and of standing allowances."""

import hashlib
from datetime import datetime
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import formats, timezone
from django.utils.translation import gettext_lazy as _

from omii.exams.announcing import LONGEST
from omii.exams.forms import MAX_MINUTES, check_window
from omii.exams.models import ClockAction, ClockChange, GroupWindow, StandingAllowance
from omii.exams.room import Room, Seat
from omii.site.forms.editing import ActionForm, EditModelForm
from omii.site.forms.fields import MomentField


class RoomForm(ActionForm):
    """An action on the students who were ticked, or else on the room."""

    def __init__(self, data: QueryDict | None, room: Room, *, ticked: bool, at: datetime) -> None:
        super().__init__(data)
        self.room, self.ticked, self.at = room, ticked, at

    def listed(self) -> list[Seat]:
        """The seats of the students whom the action can reach."""
        raise NotImplementedError

    def chosen(self) -> list[Seat]:
        """The listed seats that the sent form asks to act on."""
        return self.listed()

    def _offer(self, name: str, label: Any, seats: list[Seat], *, initial: bool) -> None:
        if seats and not self.ticked:
            self.fields[name] = forms.BooleanField(
                label=label % {"number": len(seats)}, required=False, initial=initial
            )

    def _offer_not_started(self, *, initial: bool) -> None:
        label = _("Also for those who have yet to start (%(number)s)")
        self._offer("not_started", label, self.room.not_started, initial=initial)


class PauseForm(RoomForm):
    reason = forms.CharField(label=_("Reason"), max_length=500, required=False, help_text=_("Optional, for the log."))

    def listed(self) -> list[Seat]:
        return self.room.working


class ResumeForm(RoomForm):
    def listed(self) -> list[Seat]:
        return self.room.paused


class GiveTimeForm(RoomForm):
    minutes = forms.IntegerField(label=_("Extra minutes"), min_value=1, max_value=MAX_MINUTES, initial=10)
    reason = forms.CharField(label=_("Reason"), max_length=500, required=False, help_text=_("Optional, for the log."))
    asked_at = forms.FloatField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: QueryDict | None, room: Room, *, ticked: bool, at: datetime) -> None:
        super().__init__(data, room, ticked=ticked, at=at)
        self.initial["asked_at"] = at.timestamp()
        # While others work, those whose time ran out may be an earlier group that has left.
        label = _("Also reopen the attempts whose time ran out in the last half hour (%(number)s)")
        self._offer("timed_out", label, room.timed_out, initial=not (room.working or room.paused))
        self._offer_not_started(initial=False)

    def listed(self) -> list[Seat]:
        room = self.room
        return room.everybody if self.ticked else [*room.working, *room.paused, *room.timed_out, *room.not_started]

    def chosen(self) -> list[Seat]:
        if self.ticked:
            return self.listed()
        room, data = self.room, self.cleaned_data
        # Whoever was still working when the form was opened is meant, even if their time has run out since.
        since = 0 if data.get("timed_out") else data["asked_at"] or self.at.timestamp()
        ended = [seat for seat in room.timed_out if _ended_after(seat, since)]
        return [*room.working, *room.paused, *ended, *(room.not_started if data.get("not_started") else [])]

    def state(self) -> str:
        """Say who last gave time, so that two supervisors who answer the same mishap do not both give it."""
        attempts = [seat.attempt for seat in self.room.everybody if seat.attempt]
        given = ClockChange.objects.filter(attempt__in=attempts, action__in=[ClockAction.GIVE, ClockAction.REOPEN])
        if (last := given.select_related("by").first()) is None:
            return str(_("No time has been given yet."))
        at = timezone.localtime(last.at)
        time = f"{formats.date_format(at)}, {at:%H:%M:%S}"
        return _("Time was last given by %(name)s: %(time)s.") % {"name": last.by or "—", "time": time}


def _ended_after(seat: Seat, timestamp: float) -> bool:
    return bool(seat.attempt and seat.attempt.deadline and seat.attempt.deadline.timestamp() > timestamp)


class AnnouncementForm(RoomForm):
    text = forms.CharField(label=_("Announcement"), max_length=LONGEST, widget=forms.Textarea(attrs={"rows": 3}))

    def __init__(self, data: QueryDict | None, room: Room, *, ticked: bool, at: datetime) -> None:
        super().__init__(data, room, ticked=ticked, at=at)
        self._offer_not_started(initial=True)

    def listed(self) -> list[Seat]:
        room = self.room
        return room.everybody if self.ticked else [*room.working, *room.paused, *room.not_started]

    def chosen(self) -> list[Seat]:
        if self.ticked or self.cleaned_data.get("not_started"):
            return self.listed()
        return [*self.room.working, *self.room.paused]


class GroupWindowForm(EditModelForm[GroupWindow]):
    opens_at = MomentField(label=_("Opens"), required=False)
    closes_at = MomentField(label=_("Closes"), required=False)

    class Meta:
        model = GroupWindow
        fields = ["opens_at", "closes_at", "access_code"]

    def __init__(self, data: QueryDict | None, *, instance: GroupWindow) -> None:
        # Named after the group, so that a group which is added meanwhile shifts no row.
        prefix = "g" + hashlib.sha256(instance.group.encode()).hexdigest()[:12]
        is_sent = data is not None and f"{prefix}-opens_at" in data
        super().__init__(data if is_sent else None, instance=instance, prefix=prefix)
        for name in self.fields:
            self.fields[name].widget.attrs["aria-label"] = f"{instance.group}: {self[name].label}"

    def clean(self) -> None:
        if self.errors:
            return
        opens_at, closes_at = self.cleaned_data["opens_at"], self.cleaned_data["closes_at"]
        if bool(opens_at) != bool(closes_at):
            self.add_error("closes_at" if opens_at else "opens_at", _("Give both times, or neither."))
        check_window(self, opens_at, closes_at)


class StandingAllowanceForm(EditModelForm[StandingAllowance]):
    percent = forms.IntegerField(label=_("More time, in percent"), min_value=0, max_value=300)
    minutes = forms.IntegerField(label=_("Extra minutes"), min_value=0, max_value=MAX_MINUTES)

    class Meta:
        model = StandingAllowance
        fields = ["percent", "minutes"]
