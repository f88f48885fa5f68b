"""Joins a pseudo-terminal to a stand-in's UDP port, and prints the terminal's path.

usage: serial_cable.py LISTEN_PORT AUTOPILOT_PORT. It ends when its standard input does.
"""

import contextlib
import os
import select
import socket
import sys
import tty

master, slave = os.openpty()
tty.setraw(slave)
os.set_blocking(master, False)
udp = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
udp.bind(("127.0.0.1", int(sys.argv[1])))
print(os.ttyname(slave), flush=True)

while sys.stdin not in (ready := select.select([master, udp, sys.stdin], [], [])[0]):
    if udp in ready:
        with contextlib.suppress(BlockingIOError):
            os.write(master, udp.recv(2048))
    if master in ready:
        udp.sendto(os.read(master, 2048), ("127.0.0.1", int(sys.argv[2])))
