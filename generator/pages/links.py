"""Links that open a scenario in the calculator. web/calculator/link.js reads and writes the same format."""

import base64
import json
import zlib

from ..engine.law.scenario import FORMAT_VERSION


def calculator_link(scenario: dict[str, object]) -> str:
    data = json.dumps({"scenario": scenario}, ensure_ascii=False, separators=(",", ":")).encode()
    payload = base64.urlsafe_b64encode(data).decode().rstrip("=")
    return f"calculator.html#s={FORMAT_VERSION}.{payload}.{zlib.crc32(data):08x}"
