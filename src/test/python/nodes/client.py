"""An rclpy node, which knows the fleet only by its messages."""

import os
import re

import rclpy
from fleet import until
from lomoro.msg import Command, FleetStatus, SimStep, SimVehicle
from lomoro.srv import SendCommand
from rcl_interfaces.srv import SetParameters
from rclpy.executors import SingleThreadedExecutor
from rclpy.parameter import Parameter
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from std_srvs.srv import Trigger

RELIABLE = QoSProfile(depth=500)
LATCHED = QoSProfile(depth=500, durability=DurabilityPolicy.TRANSIENT_LOCAL)
BEST_EFFORT = QoSProfile(depth=500, reliability=ReliabilityPolicy.BEST_EFFORT)
NEWEST = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)


def seconds(stamp):
    return stamp.sec + stamp.nanosec / 1e9


def tenths(stamp):
    """The time as sim/pause words it."""
    return round(seconds(stamp), 1)


class Client:
    def __init__(self, fleet, namespace=""):
        os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
        os.environ["ROS_LOG_DIR"] = fleet.environment["ROS_LOG_DIR"]
        self.context = rclpy.Context()
        self.context.init(domain_id=fleet.domain)
        self.node = rclpy.create_node("client", namespace=namespace, context=self.context)
        self.executor = SingleThreadedExecutor(context=self.context)
        self.executor.add_node(self.node)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.executor.shutdown()
        self.node.destroy_node()
        self.context.shutdown()

    def spin(self):
        self.executor.spin_once(timeout_sec=0.05)

    def until(self, condition, what):
        return until(condition, what, self.spin)

    def listen(self, kind, topic, qos=RELIABLE):
        """A list that fills with the topic's messages while this client waits."""
        heard = []
        self.node.create_subscription(kind, topic, heard.append, qos)
        return heard

    def latest(self, kind, topic, condition, what):
        """The first message of a kept topic that fits. The one that was kept may be old."""
        heard = []
        listener = self.node.create_subscription(kind, topic, heard.append, LATCHED)
        found = self.until(lambda: heard and condition(heard[-1]) and heard[-1], what)
        self.node.destroy_subscription(listener)
        return found

    def deafen(self):
        for subscription in list(self.node.subscriptions):
            self.node.destroy_subscription(subscription)

    def publisher(self, kind, topic, qos=RELIABLE):
        publisher = self.node.create_publisher(kind, topic, qos)
        self.until(publisher.get_subscription_count, f"a subscriber to {topic}")
        return publisher

    def call(self, kind, name, **fields):
        caller = self.node.create_client(kind, name)
        self.until(caller.service_is_ready, f"the service {name}")
        answer = caller.call_async(kind.Request(**fields))
        self.until(answer.done, f"an answer from {name}")
        self.node.destroy_client(caller)
        return answer.result()

    def trigger(self, name):
        return self.call(Trigger, name)

    def command(self, kind, subject="", **fields):
        command = Command(kind=kind, subject=subject, **fields)
        return self.call(SendCommand, "command", command=command)

    def set_speed(self, speed):
        parameters = [Parameter("speed", value=speed).to_parameter_msg()]
        return self.call(SetParameters, "world/set_parameters", parameters=parameters).results[0]

    def pause_in_flight(self):
        """Pauses the world while a vehicle with a look ahead of it flies. Returns it and the time.

        Whatever a test sees of a running world is already past, so it looks again once it is still.
        """
        steps, statuses = [], []
        listeners = [
            self.node.create_subscription(SimStep, "sim/step", steps.append, NEWEST),
            self.node.create_subscription(FleetStatus, "fleet_status", statuses.append, NEWEST),
        ]

        def fliers():
            if not (steps and statuses):
                return []
            watchers = {target.vehicle for target in statuses[-1].targets}
            return [
                vehicle.id
                for vehicle in steps[-1].vehicles
                if vehicle.phase == SimVehicle.FLYING
                and vehicle.position.z > 2
                and vehicle.id in watchers
            ]

        def caught():
            if not fliers():
                return None
            paused_s = float(
                re.search(r"Paused at ([\d.]+) s", self.trigger("sim/pause").message)[1]
            )
            self.until(
                lambda: (
                    {tenths(heard[-1].header.stamp) for heard in (steps, statuses)} == {paused_s}
                ),
                "the pause",
            )
            if fliers():
                return fliers()[0], paused_s
            assert self.trigger("sim/resume").success
            return None

        found = self.until(caught, "a vehicle in the air")
        for listener in listeners:
            self.node.destroy_subscription(listener)
        return found
