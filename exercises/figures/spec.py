"""What the parameters of every drawing have in common."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints

Direction = Literal["+x", "-x", "+y", "-y", "+z", "-z"]
Hand = Literal["right", "left"]
LabelText = Annotated[str, StringConstraints(max_length=24)]


class Parameters(BaseModel):
    """The base of a drawing's parameters. It is frozen, so that drawings can be cached; use tuples for lists."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, frozen=True)
