"""An adapter for java-conformance: a few Java methods, ported to Python."""

import struct
import sys


def read(token):
    tag, _, body = token.partition(":")
    return struct.unpack(">d", bytes.fromhex(body))[0] if tag == "double" else int(body)


def floor_mod(a, b):
    if b == 0:
        return 'throws:java.lang.ArithmeticException:"/ by zero"'
    return f"int:{a % b}"


OPERATIONS = {
    "java.lang.Math.floorMod(int,int):int": floor_mod,
    "java.lang.Integer.toHexString(int):String": lambda i: f'"{i & 0xFFFFFFFF:x}"',
    "java.lang.Double.sum(double,double):double": lambda a, b: "double:" + struct.pack(">d", a + b).hex(),
}

sys.stdin.readline()  # the runner's greeting
print("java-conformance\t1")
for signature in OPERATIONS:
    print(f"supports\t{signature}")
print("ready", flush=True)

for line in sys.stdin:
    number, signature, *arguments = line.rstrip("\n").split("\t")
    print(f"{number}\t{OPERATIONS[signature](*map(read, arguments))}", flush=True)
