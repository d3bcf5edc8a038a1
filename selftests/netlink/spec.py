# SPDX-License-Identifier: GPL-2.0-only
"""For spec.sh: a display that knows the family only from vs7.yaml."""

import os
import select
import subprocess
from typing import Any

from lib import YnlFamily

Message = dict[str, Any]

# The linter validates the spec, so no schema is loaded here.
family = YnlFamily("Documentation/netlink/specs/vs7.yaml", schema="")
# A second socket, as the protocol asks: ynl fails on an event between a request and its reply.
events = YnlFamily("Documentation/netlink/specs/vs7.yaml", schema="")


def vs7ctl(*arguments: str) -> None:
    subprocess.run(["vs7ctl", *arguments], check=True)


def expect(message: Message, listed: list[str], wanted: Message) -> Message:
    """The message has the wanted values, and only attributes that the spec lists for it."""
    assert message.keys() <= set(listed), f"the spec lacks {message.keys() - set(listed)}"
    assert wanted.items() <= message.items(), f"expected {wanted}, got {message}"
    return message


def dump_one(name: str, request: Message, wanted: Message) -> Message:
    (record,) = family.dump(name, request)
    return expect(record, family.msgs[name]["dump"]["reply"]["attributes"], wanted)


def receive(name: str, wanted: Message, source: YnlFamily = events) -> Message:
    """Returns the next event of this name, and passes over the others."""
    while True:
        while not source.async_msg_queue:
            assert select.select([source.sock], [], [], 60)[0], f"no {name} came"
            source.check_ntf()
        event = source.async_msg_queue.pop(0)
        listed = family.msgs[event["name"]]["event"]["attributes"]
        if event["name"] == name:
            return expect(event["msg"], listed, wanted)
        expect(event["msg"], listed, {})


def log_on() -> int:
    display = {"name": "ynl", "classes": {"sfc", "archive"}, "pdu-size": 240}
    reply = family.do("logon", {"device-fd": os.open("/dev/vs7", os.O_RDWR), **display})
    expect(reply, family.msgs["logon"]["do"]["reply"]["attributes"], {"seq": 0})
    dump_one("get-displays", {}, {**display, "pid": os.getpid()})
    return int(reply["display-id"])


def check_alarm(display_id: int) -> None:
    alarm = {"seq": 1, "block": "alarm-dq", "ev-id": 42, "signals": 1, "unacked-coming": 1}
    value = {"value": [{"type": "int", "data": "01 02"}]}
    idle = {"signals": 0, "unacked-coming": 0, "unacked-going": 0}

    vs7ctl("raise", "42", "--value", "INT:258")
    event = receive("alarm-ntf", {**alarm, **value, "previous": idle})
    dump_one("get-alarms", {}, {**alarm, "coming": {"seq": 1, "time": event["time"], **value}})
    family.dump("replay", {"seq": 1})
    receive("alarm-ntf", event, family)
    family.do("ack", {"ev-id": 42, "seq": 1})
    receive("ack-ntf", {"ev-id": 42, "unacked-coming": 0, "display-id": display_id})
    family.do("confirm", {"seq": 2})


def check_archive() -> None:
    family.do("archive-register", {"ar-id": 3})
    with subprocess.Popen(["build/selftests/helpers/blocks", "archive"]) as sender:
        offer = {"seq": receive("archive-ntf", {"ar-id": 3, "count": 8})["seq"]}
        dump_one("archive-get", offer, {"data": b"archive!".hex(" ")})
        family.do("archive-done", offer)
    assert sender.returncode == 0, f"AR_SEND gave STATUS {sender.returncode}"


def check_cpu_events() -> None:
    family.do("lock", {})
    receive("lock-ntf", {"locked": True})
    vs7ctl("stop")
    receive("diag-ntf", {"classes": {"system-diag"}})
    receive("mode-ntf", {"mode": "stop", "previous-mode": "run", "event-id": "0x4304"})
    vs7ctl("reset")
    receive("removed-ntf", {"scope": "all", "cause": "memory-reset"})
    receive("reset-ntf", {})


events.ntf_subscribe("events")
check_alarm(log_on())
check_archive()
check_cpu_events()
