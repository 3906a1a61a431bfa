from omii.celery import app


@app.task
def do_nothing() -> None:
    """Sent to see whether the queue takes a task. Any other would leave a heartbeat, and hide a dead scheduler."""
