"""Commands that wait for a coordinator whose process is stopped."""

import signal
import time

from client import LATCHED, NEWEST, Client
from fleet import field
from lomoro.msg import Command, FleetDetail, FleetStatus
from lomoro.srv import SendCommand, SendOrder
from std_srvs.srv import Trigger

LONGER_THAN_A_COMMAND_LIVES_S = 6


def test_only_a_recall_outlives_a_stopped_coordinator(fleet):
    arguments = (field(fleet.folder), "--sim", "none", "--only", "coordinator", "--no-live")
    entry = fleet.describe(*arguments)["coordinator"]
    node = fleet.start(*entry["command"], environment=entry["environment"])
    with Client(fleet) as client:
        statuses = client.listen(FleetStatus, "fleet_status", LATCHED)
        details = client.listen(FleetDetail, "fleet_detail", NEWEST)
        topic = client.publisher(Command, "commands")
        kinds = {"start": Trigger, "resume": Trigger, "command": SendCommand, "order": SendOrder}
        callers = {name: client.node.create_client(kind, name) for name, kind in kinds.items()}
        client.until(lambda: all(each.service_is_ready() for each in callers.values()), "services")

        def ask(name, **fields):
            return callers[name].call_async(kinds[name].Request(**fields))

        def answer(future):
            client.until(future.done, "an answer")
            return future.result()

        def clock_s():
            details.clear()
            return client.until(lambda: details, "the command clock")[-1].clock_s

        assert client.trigger("recall").success
        resume = Command(kind=Command.RESUME, subject="uav_1")
        timely = {"id": "timely", "given_s": clock_s(), "command": resume}
        assert answer(ask("order", **timely)).outcome == SendOrder.Response.DONE
        assert client.trigger("recall").success
        given_s = clock_s()

        node.send_signal(signal.SIGSTOP)
        try:
            triggers = [ask("start"), ask("resume")]
            command = ask("command", command=resume)
            topic.publish(Command(kind=Command.RESUME, subject="uav_2"))
            order = ask("order", id="late", given_s=given_s, command=resume)
            hold = ask(
                "command", command=Command(kind=Command.SET_VEHICLE_SERVICE, subject="uav_3")
            )
            time.sleep(LONGER_THAN_A_COMMAND_LIVES_S)
        finally:
            node.send_signal(signal.SIGCONT)

        for refusal in map(answer, [*triggers, command, order]):
            assert "commands expire after 5 s" in refusal.message
        assert not any(future.result().success for future in triggers)
        assert not command.result().accepted
        assert order.result().outcome == SendOrder.Response.NOT_DONE
        assert answer(hold).accepted and "s late" in hold.result().message
        assert answer(ask("order", **timely)).outcome == SendOrder.Response.DONE
        client.until(lambda: fleet.output().count("Refused a command") == 5, "the topic's refusal")
        statuses.clear()
        client.until(lambda: len(statuses) > 2, "the status")
        assert not statuses[-1].started
        assert all(vehicle.recalled for vehicle in statuses[-1].vehicles)
        assert not statuses[-1].vehicles[2].in_service
        assert client.trigger("resume").success


def test_a_resume_sent_straight_after_a_recall_is_not_taken_for_the_earlier(fleet):
    arguments = (field(fleet.folder), "--sim", "none", "--only", "coordinator", "--no-live")
    entry = fleet.describe(*arguments)["coordinator"]
    fleet.start(*entry["command"], environment=entry["environment"])
    with Client(fleet) as client:
        topic = client.publisher(Command, "commands")
        assert client.trigger("recall").success
        pair = [Command(kind=Command.RECALL), Command(kind=Command.RESUME, subject="uav_1")]

        def answers():
            return sum(map(fleet.output().count, ("uav_1 is resumed", "Refused a command")))

        for sent in range(1, 31):
            for command in pair:
                topic.publish(command)
            client.until(lambda sent=sent: answers() == sent, "the resume's outcome")
        assert "Refused a command" not in fleet.output()
