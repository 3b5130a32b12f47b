"""An adapter for java-conformance: a few Java methods and a class, ported to Python."""

import re
import struct
import sys


class JavaError(Exception):
    """Its arguments are the class and the message of Java's exception."""


def signed(value, bits):
    return (value + 2 ** (bits - 1)) % 2**bits - 2 ** (bits - 1)


def floor_mod(a, b):
    if b == 0:
        raise JavaError("java.lang.ArithmeticException", "/ by zero")
    return a % b


class Random:
    """The generator that the Javadoc of java.util.Random specifies."""

    MULTIPLIER = 0x5DEECE66D

    def __init__(self, seed):
        self.set_seed(seed)

    def set_seed(self, seed):
        self.state = seed ^ self.MULTIPLIER

    def next_int(self):
        self.state = (self.state * self.MULTIPLIER + 11) % 2**48
        return signed(self.state >> 16, 32)

    def next_long(self):
        return signed(self.next_int() * 2**32 + self.next_int(), 64)


OPERATIONS = {
    "java.lang.Math.floorMod(int,int):int": floor_mod,
    "java.lang.Integer.toHexString(int):String": lambda i: f"{i & 0xFFFFFFFF:x}",
    "java.lang.Double.sum(double,double):double": lambda a, b: a + b,
    "java.util.Random.new(long):java.util.Random": Random,
    "java.util.Random#setSeed(long):void": Random.set_seed,
    "java.util.Random#nextInt():int": Random.next_int,
    "java.util.Random#nextLong():long": Random.next_long,
}


def read(token, values):
    if token.startswith("$"):
        return values.get(token)
    tag, _, body = token.partition(":")
    return struct.unpack(">d", bytes.fromhex(body))[0] if tag == "double" else int(body)


def write(value, java_type):
    if java_type == "double":
        return "double:" + struct.pack(">d", value).hex()
    if java_type in ("int", "long"):
        return f"{java_type}:{value}"
    if java_type == "String":
        return f'"{value}"'  # other text than ours would need escapes
    return "void" if java_type == "void" else "object"


def results_of(calls):
    values = {}  # what each call gave, under its token: $1, $2 and so on
    for index, call in enumerate(re.split(r"\t(?=[;?]\t)", ";\t" + calls), start=1):
        separator, signature, *tokens = call.split("\t")
        if signature not in OPERATIONS:
            yield "unsupported"
            if separator == "?":  # it only observes, so the case goes on
                continue
            return
        arguments = [read(token, values) for token in tokens]
        if any(argument is None for argument in arguments):
            yield "skipped"
            continue
        try:
            value = values[f"${index}"] = OPERATIONS[signature](*arguments)
            yield write(value, signature.rpartition(":")[2])
        except JavaError as error:
            yield 'throws:{}:"{}"'.format(*error.args)


sys.stdin.readline()  # the runner's greeting
print("java-conformance\t2")
for supported in OPERATIONS:
    print(f"supports\t{supported}")
print("ready", flush=True)

for line in sys.stdin:
    number, _, request = line.rstrip("\n").partition("\t")
    print(number, *results_of(request), sep="\t", flush=True)
