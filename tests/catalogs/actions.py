"""What teachers and students do in a semester, each done to the site and to the model alike."""

from fractions import Fraction

from django.urls import reverse
from django.utils import timezone

from exercises.typesetting.paper import Heading
from omii.catalogs.models import Catalog
from omii.exams.corrections import override, set_voided
from omii.exams.models import Exam
from omii.grades.entering import address_of, save_edits
from omii.sheets import batches
from omii.sheets.marking import mark_sheet
from omii.sheets.models import Sheet
from omii.sheets.variants import deal_missing, versions_of
from omii.site.answers.saving import Edit
from tests.cast import FORCE, RIGHT, answer_of, client_for, make_exam, own_template, sit
from tests.catalogs.model import ABSENT, CLASSES, WAITING, Model, Paper
from tests.reports.books import enrol
from tests.site.posting import form_on, forms_in

GROUPS = ("1-1", "1-2")


class NotNowError(Exception):
    """There is nothing to do this action to."""


class Semester:
    """Each `do_…` method is one action, and returns what it did in words."""

    def __init__(self, cast, rng):
        self.cast, self.course, self.rng = cast, cast.course, rng
        people = [cast.student, cast.classmate, enrol(cast.course, "third"), enrol(cast.course, "fourth", "1-2")]
        self.people = {each.last_name: each for each in people}
        self.enrolments = list(self.course.enrolments.select_related("student"))
        self.model = Model({each.student.last_name: each.group for each in self.enrolments})
        self.teacher, self.admin = client_for(cast.teacher), client_for(cast.admin)
        self.problems = [own_template(cast.teacher, FORCE.replace("id: force", f"id: force{n}")) for n in (1, 2)]
        make = self.course.typed_columns.create
        self.columns = [make(title="Lab"), make(title="Attendance", holds="attendance", out_of=CLASSES, weight=0)]
        self.ids, self.sheets = {}, {}

    def pick(self, choices):
        if not (choices := list(choices)):
            raise NotNowError
        return self.rng.choice(choices)

    def somebody(self):
        return self.pick(sorted(self.model.enrolled))

    def exam(self, test):
        return Exam.objects.get(pk=self.ids[test])

    def url(self, route, *args):
        return reverse(route, args=args or [self.course.pk])

    def press(self, test, do):
        self.teacher.post(self.url("exams:publish", self.ids[test]), {"do": do})
        test.ran_to_its_end |= test.closed and test.assigned
        return f"{do} {test.title}"

    def signed(self):
        return {"by": self.cast.teacher, "at": timezone.now()}

    def do_set_test(self):
        kind, group = self.pick(["homework", "exam", "paper"]), self.pick(["", "", *GROUPS])
        test = Paper(f"T{len(self.ids)}", kind, group, self.pick([1, 1, 2, 3]))
        fields = {"title": test.title, "kind": kind, "weight": test.weight, "groups": [group] if group else []}
        self.ids[test] = make_exam(self.course, *self.problems, **fields).pk
        self.model.tests.append(test)
        return str(fields)

    def _work(self, tests):
        """A student who has not sat one of these, and their answers. Those that are not right are blank."""
        students = sorted(self.model.enrolled)
        test, name = self.pick(
            (t, s) for t in tests for s in students if s not in t.credits and self.model.is_set(t, s)
        )
        rights = [self.pick([0, 1, 2, 2, 3, 3]) for _problem in self.problems]
        test.credits[name] = [[int(n < right) for n in range(3)] for right in rights]
        self.model.note_work(name)
        return test, name, [dict(list(RIGHT.items())[:right]) for right in rights]

    def do_sit(self):
        test, name, answers = self._work(
            t for t in self.model.all_tests() if t.kind != "paper" and t.assigned and not t.closed and not t.voided
        )
        sit(self.exam(test), self.people[name], *answers)
        return f"{name} {test.title} {test.credits[name]}"

    def do_mark_paper(self):
        test, name, answers = self._work(t for t in self.model.all_tests() if t.kind == "paper" and not t.voided)
        if test not in self.sheets:
            batch = batches.order(self.exam(test), batches.Order(Heading("T", "ro"), self.enrolments), **self.signed())
            sheets = list(batch.sheets.all())
            deal_missing(batch, sheets, versions_of(batch))
            self.sheets[test] = {sheet.student_id: sheet.pk for sheet in sheets}
        student = self.people[name]
        typed = {(n, key): text for n, texts in enumerate(answers, 1) for key, text in texts.items()}
        mark_sheet(Sheet.objects.get(pk=self.sheets[test][student.pk]), student, typed=typed, **self.signed())
        return f"{name} {test.title} {test.credits[name]}"

    def do_finish_marking(self):
        test = self.pick(t for t in self.model.all_tests() if t.kind == "paper" and (t.credits or t.assigned))
        test.finished = not test.finished
        return self.press(test, "finish" if test.finished else "resume")

    def do_override(self):
        test, name = self.pick((t, s) for t in self.model.all_tests() for s in t.credits)
        problem, place, credit = self.pick([0, 1]), self.pick([0, 1, 2]), self.pick([0, Fraction(1, 2), 1])
        attempt = self.exam(test).attempts.get(student=self.people[name])
        override(answer_of(attempt, list(RIGHT)[place], problem + 1), float(credit), reason="Read", **self.signed())
        test.credits[name][problem][place] = credit
        return f"{name} {test.title} {test.credits[name]}"

    def do_void(self):
        test, n = self.pick(t for t in self.model.all_tests() if t.credits), self.pick([0, 1])
        test.voided ^= {n}
        set_voided(self.exam(test), self.problems[n], void=n in test.voided, reason="Unfair", **self.signed())
        return f"{test.title} {test.voided}"

    def do_withdraw(self):
        test = self.pick(self.model.all_tests())
        test.assigned = not test.assigned
        return self.press(test, "assign" if test.assigned else "withdraw")

    def do_close_test(self):
        test = self.pick(self.model.all_tests())
        test.closed = True
        return self.press(test, "close")

    def do_resit(self):
        test, do = self.pick(t for t in self.model.tests if t.is_past), self.pick(["resit", "raise"])
        chosen = self.model.who_should_sit(test, do == "raise")
        resit = Paper(f"T{len(self.ids)}", test.kind, chosen=chosen, better_counts=self.pick([True, True, False]))
        self.teacher.post(self.url("reports:resit", self.ids[test]), {"do": do})
        self.ids[resit] = Exam.objects.latest("pk").pk
        if not resit.better_counts:
            form_on(self.teacher, self.url("reports:choose", self.ids[resit]), "Save").send(
                self.teacher, replacing="newer"
            )
        test.resits.append(resit)
        return f"{do} of {test.title} for {sorted(chosen)}, {self.press(resit, 'assign')}"

    def _enrolment(self, name):
        return self.course.enrolments.get(student=self.people[name]).pk

    def do_move(self):
        name = self.somebody()
        self.model.leave_group(name)
        self.model.groups[name] = group = GROUPS[self.model.groups[name] == GROUPS[0]]
        url = self.url("courses:student", self._enrolment(name))
        form_on(self.teacher, url, "Save", group=group).send(self.teacher)
        return f"{name} {group}"

    def do_remove_or_add(self):
        if gone := set(self.people) - self.model.enrolled:
            name, group = gone.pop(), self.pick(GROUPS)
            self.course.enrolments.create(student=self.people[name], group=group)
            self.model.groups[name] = group
        else:
            self.model.leave_group(name := self.somebody())
            self.teacher.post(self.url("courses:remove", self._enrolment(name)))
        self.model.enrolled ^= {name}
        return f"{name}, now in {name in self.model.enrolled and self.model.groups[name]}"

    def do_archive(self):
        self.model.archived = not self.model.archived
        client, do = (self.teacher, "archive") if self.model.archived else (self.admin, "restore")
        client.post(self.url("courses:archive"), {"do": do})
        self.course.refresh_from_db()
        return do

    def do_type_grades(self):
        edits = []
        for name in sorted(self.model.enrolled):
            texts = self.pick(["4.49", "5", "7.25", "8", "9.5", "10", "abs", ""]), self.pick("333332")
            for column, text in zip(self.columns, texts, strict=True):
                cell = {"": WAITING, "abs": ABSENT}.get(text) or Fraction(text)
                if cell != self.model.typed.get((column.title, name), WAITING):
                    self.model.note_work(name)
                self.model.typed[column.title, name] = cell
                edits.append(Edit(address_of(column, self.people[name].pk), text, None))
        save_edits(self.course, edits, **self.signed())
        return str([edit.text for edit in edits])

    def do_set_by_hand(self):
        name = self.somebody()
        grade = None if name in self.model.by_hand else self.pick(range(3, 9))
        form = form_on(self.teacher, self.url("grades:student", self.course.pk, self.people[name].pk), "Save")
        form.send(self.teacher, grade=grade or "", reason="Oral exam")
        self.model.by_hand = {s: g for s, g in (self.model.by_hand | {name: grade}).items() if g}
        self.model.note_work(name)
        return f"{name} {grade}"

    def do_change_weight(self):
        test, weight = self.pick(t for t in self.model.tests if t.has_column), self.pick([0, 1, 2, 5])
        absence = self.pick(["left_out", "blocks"])
        fields = {f"weight_{self.ids[t]}": t.weight for t in self.model.tests} | {f"weight_{self.ids[test]}": weight}
        self.teacher.post(self.url("reports:rules"), {"scale": "romanian", "absence": absence} | fields)
        if not self.model.archived:
            test.weight, self.model.absence = weight, self.model.absence if self.model.categories else absence
        return f"{test.title} {weight} {absence}"

    def do_change_scheme(self):
        if not self.model.categories:
            self.teacher.post(self.url("grades:adopt"))
            if not self.model.archived:
                self.model.adopt_usual_scheme()
            return "adopt"
        if self.model.archived or self.rng.random() < 0.2:
            self.teacher.post(self.url("grades:give_up"))
            self.model.categories = self.model.categories if self.model.archived else None
            return "give up"
        preset = self.pick(self.model.categories)
        rule = {"weight": self.pick([10, 35, 60]), "absence": self.pick(["lowest", "left_out", "blocks"])}
        rule |= {"minimum": self.pick([None, 5, 6]), "drop": self.pick([0, 1])}
        pk = self.course.categories.get(preset=preset).pk
        fields = {f"{name}_{pk}": "" if value is None else value for name, value in rule.items()}
        form_on(self.teacher, self.url("grades:scheme"), "Save").send(self.teacher, **fields)
        vars(self.model.categories[preset]).update(rule)
        return f"{preset} {rule}"

    def do_close_session(self):
        lines, session = self.model.next_catalog(), f"S{len(self.model.catalogs)}"
        forms = [f for f in forms_in(self.teacher.get(self.url("catalogs:close"))) if f.route == "catalogs:close"]
        assert bool(forms) == (bool(lines) and not self.model.archived)
        insists = self.rng.random() < 0.8
        self.pick(forms).send(self.teacher, session=session, credits=4, despite_provisional="on" * insists)
        if insists or not any(self.model.standing(name).provisional for name in lines):
            self.model.catalogs.append({name: (self.model.groups[name], line) for name, line in lines.items()})
            self.model.recorded |= lines
        return f"{session} {insists}"

    def do_amend(self):
        n, name = self.pick((n, name) for n, lines in enumerate(self.model.catalogs) for name in sorted(lines))
        now = self.model.standing(name).for_catalog if name in self.model.enrolled else None
        says, line = self.pick([now or 6, now or 6, 3, 8, ABSENT]), self.model.catalogs[n][name][1]
        fields = (
            {"kind": "grade", "grade": says} if isinstance(says, int) else {"kind": says.replace("no grade", "none")}
        )
        entry = Catalog.objects.get(session=f"S{n}").entries.get(holder__name=name)
        self.teacher.post(self.url("catalogs:amend", entry.pk), fields | {"reason": "An appeal"})
        if not self.model.archived and says != line.says:
            line.says, line.gradebook_said = says, says if says == now else line.gradebook_said
        return f"S{n} {name} {says}"
