from omii.celery import app


@app.task
def do_nothing() -> None:
    """Test whether the queue takes a task. A task that did work would leave a heartbeat and hide a dead scheduler."""
