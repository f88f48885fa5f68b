"""Checks Java's messages against rosidl's classes, and prints each as rosidl serialises it."""

import importlib
import json
import re
import sys
from pathlib import Path

from rclpy.serialization import deserialize_message, serialize_message


def generated(package, name):
    if service := re.fullmatch(r"(.+)(Request|Response)", name):
        return getattr(getattr(importlib.import_module(f"{package}.srv"), service[1]), service[2])
    return getattr(importlib.import_module(f"{package}.msg"), name)


def plain(value):
    """Fields as a list of pairs and numbers with their types, so that order and type count."""
    if hasattr(value, "get_fields_and_field_types"):
        value = {name: getattr(value, name) for name in value.get_fields_and_field_types()}
    if isinstance(value, dict):
        return [(name, plain(field)) for name, field in value.items()]
    if isinstance(value, bytes):
        return plain(value[0])
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    if isinstance(value, list):
        return [plain(item) for item in value]
    return type(value).__name__, value


for case in json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")):
    kind = generated(case["package"], case["name"])
    message = deserialize_message(bytes.fromhex(case["cdr"]), kind)
    assert plain(message) == plain(case["fields"]), f"{message} is not {case['fields']}"
    for name, value in case["constants"].items():
        assert plain(getattr(kind, name)) == plain(value), f"{case['name']}.{name} is not {value}"
    print(serialize_message(message).hex())
