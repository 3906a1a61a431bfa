import pytest
from django.utils import translation
from hypothesis import example, given, settings
from hypothesis import strategies as st

from omii.sheets.codes import CodeError, new_code, read_sheet_code

PRINTABLE = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
quick = settings(max_examples=60, derandomize=True, deadline=None)


# By hand: A to G are 0 to 6, and 1·0 + 2·1 + 3·2 + 4·3 + 5·4 + 6·5 + 7·6 = 112 = 3·31 + 19, which is W.
@pytest.mark.parametrize(
    "typed",
    [
        "ABCD-EFGW",
        " abcd efgw\n",
        "ABCD–EFGW\u200b",
        "https://omii.example.org/s/ABCDEFGW",
        "httpȘ--127.0.0.1Ș8000-s-ABCDEFGW",
    ],
)
def test_a_code_is_read_as_typed_or_scanned(typed):
    assert read_sheet_code(typed) == "ABCDEFGW"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("ABCD-EFG", "8 letters"), ("ABCD-EFGWW", "8 letters"), ("ABCD-0FGW", "“0”"), ("ABCD-EFGH", "wrong")],
)
def test_a_bad_code_is_refused_with_its_cause(typed, cause):
    with translation.override("en"), pytest.raises(CodeError, match=cause):
        read_sheet_code(typed)


@quick
@given(st.randoms(use_true_random=False), st.integers(0, 7), st.integers(0, 7), st.sampled_from(PRINTABLE))
def test_any_one_wrong_character_or_swap_is_noticed(rng, i, j, other):
    code = new_code(rng)
    swapped, changed = list(code), code[:i] + other + code[i + 1 :]
    swapped[i], swapped[j] = code[j], code[i]
    assert read_sheet_code(code) == code
    for mistyped in {changed, "".join(swapped)} - {code}:
        with pytest.raises(CodeError):
            read_sheet_code(mistyped)


@quick
@given(st.text(max_size=30))
@example("abcd-efgw")  # Random text is hardly ever a code.
def test_any_text_is_a_code_or_is_refused(text):
    try:
        code = read_sheet_code(text)
    except CodeError:
        return
    assert len(code) == 8
    assert set(code) <= set(PRINTABLE)
