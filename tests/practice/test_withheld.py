from omii.practice.models import PracticeAttempt
from tests.cast import client_for, own_template
from tests.exams.samples import SUMS
from tests.practice.doing import Sitting


def test_an_answer_whose_follow_through_is_withheld_uses_no_try(cast):
    own_template(None, SUMS.replace("id: sums", "id: T904"))
    page = Sitting(client_for(cast.student), "T904").check(x="171", y="523", z="694", w="695")
    assert "earns no points" in page
    assert sorted(PracticeAttempt.objects.get().misses) == ["x", "y"]
