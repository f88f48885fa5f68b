"""Feeds a LOMORO camera node from an Ultralytics YOLO tracker. See docs/camera.md."""

import contextlib
from typing import Any

import numpy as np
import rclpy
from rclpy.executors import ExternalShutdownException
from rclpy.qos import QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import Image
from ultralytics import YOLO
from vision_msgs.msg import Detection2D, Detection2DArray, ObjectHypothesisWithPose


def pixels(image: Image) -> Any:
    """Rows of blue, green and red, as YOLO takes them."""
    if image.encoding not in ("bgr8", "rgb8"):
        raise ValueError(f"The image is {image.encoding}. Have the driver publish bgr8 or rgb8.")
    rows = np.frombuffer(image.data, np.uint8).reshape(image.height, image.step)
    colours = rows[:, : 3 * image.width].reshape(image.height, image.width, 3)
    return np.ascontiguousarray(colours if image.encoding == "bgr8" else colours[:, :, ::-1])


def boxes(image: Image, result: Any) -> Detection2DArray:
    """A result's boxes, in the image's own pixels and with the image's own stamp."""
    message = Detection2DArray(header=image.header)
    for found in result.boxes:
        # A box has no id until the tracker has confirmed it.
        name = "" if found.id is None else str(int(found.id.item()))
        seen = Detection2D(header=image.header, id=name)
        centre = seen.bbox.center.position
        centre.x, centre.y, seen.bbox.size_x, seen.bbox.size_y = found.xywh[0].tolist()
        guess = ObjectHypothesisWithPose()
        guess.hypothesis.class_id = result.names[int(found.cls.item())]
        guess.hypothesis.score = found.conf.item()
        seen.results.append(guess)
        message.detections.append(seen)
    return message


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("yolo_boxes")
    model = YOLO(node.declare_parameter("weights", "yolo11n.pt").value)
    output = node.create_publisher(Detection2DArray, "detections", 10)

    def detect(image: Image) -> None:
        output.publish(boxes(image, model.track(pixels(image), persist=True, verbose=False)[0]))

    newest = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)
    node.create_subscription(Image, "image_raw", detect, newest)
    with contextlib.suppress(KeyboardInterrupt, ExternalShutdownException):
        rclpy.spin(node)


if __name__ == "__main__":
    main()
