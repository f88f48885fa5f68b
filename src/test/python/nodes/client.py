"""An rclpy node, which knows the fleet only by its messages."""

import os

import rclpy
from fleet import until
from lomoro.msg import Command
from lomoro.srv import SendCommand
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from std_srvs.srv import Trigger

RELIABLE = QoSProfile(depth=500)
LATCHED = QoSProfile(depth=500, durability=DurabilityPolicy.TRANSIENT_LOCAL)
BEST_EFFORT = QoSProfile(depth=500, reliability=ReliabilityPolicy.BEST_EFFORT)


def seconds(stamp):
    return stamp.sec + stamp.nanosec / 1e9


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
