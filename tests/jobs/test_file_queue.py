"""The queue that stands in for Redis."""

from kombu import Connection, Exchange, Queue

from omii import environment


def test_a_message_arrives_although_a_crash_left_an_empty_file_of_bindings(tmp_path):
    options = environment.file_broker(tmp_path)
    (control := tmp_path / "control").mkdir()
    (control / "tasks.exchange").touch()
    options["control_folder"] = str(control)
    queue = Queue("tasks", Exchange("tasks"), "tasks")
    with Connection(transport="omii.file_queue:Transport", transport_options=options) as connection:
        connection.Producer().publish({"job": 7}, exchange=queue.exchange, routing_key="tasks", declare=[queue])
        assert queue(connection).get(no_ack=True).payload == {"job": 7}
