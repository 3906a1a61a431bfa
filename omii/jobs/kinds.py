"""What a kind of job declares, and the list of all kinds."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from datetime import timedelta
from functools import cache
from typing import TYPE_CHECKING, Any

from django.utils.module_loading import autodiscover_modules

from omii.jobs.models import Job

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise as Text


@dataclass(frozen=True)
class Kind:
    name: str
    """The name that is stored with each job, so it never changes."""
    work: Callable[..., Any]
    """Called with the `Run`, and the job's arguments by name."""
    _: KW_ONLY
    title: "Text"

    heavy: bool = False
    """Heavy work runs only in the worker slots, at a low priority."""
    one_at_a_time: bool = False
    """Set this for light work that can hang on another server, so that it never takes every spare process."""
    tries: int = 3
    back_off: timedelta = timedelta(seconds=5)
    """The wait after the first failed try. It doubles each time."""
    retry_on: tuple[type[Exception], ...] = ()
    """Errors worth another try, besides a lost worker and a database that is busy or away."""
    lease: timedelta = timedelta(seconds=15)
    """How long a silent worker keeps the job."""

    may_see: Callable[[Job, Any], bool] = lambda job, user: job.by_id == user.pk
    """Whether a signed-in user may watch the job, and so cancel it."""
    can_cancel: bool = True
    can_run_in_page: bool = False
    """With no worker running, the progress page offers to do the work itself."""
    next_url: Callable[[Job], str] | None = None
    """Where the progress page goes once the job is done."""
    done_message: Callable[[Job], str] | None = None
    result_template: str = ""
    """Shown with `job` once it is done, where there is no `next_url`."""
    explain: "Callable[[Exception], Text | None]" = lambda error: None
    """The kind's own words for an error. It is called once in each language."""

    save: Callable[[Job, Any], Any] = lambda job, product: product
    """Stores what `work` returned, in the transaction that finishes the job, and gives the job's result."""
    discard: Callable[[Job, Any], object] = lambda job, product: None
    """Removes what `work` returned when it could not be saved, such as a file."""
    on_change: Callable[[Job], object] = lambda job: None
    """Called in the transaction of each change to the job, to keep another row true."""
    lock: Callable[[Job], object] = lambda job: None
    """Locks the rows that other code locks before it touches the job, so that the two cannot deadlock."""


_kinds: dict[str, Kind] = {}


def register(kind: Kind) -> Kind:
    if _kinds.setdefault(kind.name, kind) is not kind:
        raise ValueError(f"two kinds of job are named {kind.name}")
    return kind


def kinds() -> dict[str, Kind]:
    _discover()
    return _kinds


def kind_of(job: Job) -> Kind:
    return _kinds.get(job.kind) or kinds()[job.kind]


@cache
def _discover() -> None:
    # Not at start-up, which would make every command load the typesetter.
    autodiscover_modules("jobs", "tasks")
