"""Puts real ids into requests once they are generated, so that they reach past "not found" and the seed still holds."""

import json
import os
import re

import schemathesis

KNOWN = json.loads(os.environ["FUZZ_KNOWN"])
ACCOUNT = re.compile(r"(person|entity)-[0-9a-f-]{36}")
UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)

schemathesis.serializer.alias("application/zip", "application/octet-stream")


def real(name, value, path):
    # No webhook may go anywhere but to the run's own receiver.
    if name == "url" and isinstance(value, str):
        return KNOWN["receiver"]
    if isinstance(value, list):
        return [real(name, item, path) for item in value]
    if isinstance(value, str) and ACCOUNT.fullmatch(value):
        return KNOWN["userId" if name == "userId" else "accountId"]
    if isinstance(value, str) and UUID.fullmatch(value):
        return KNOWN["ids"].get(path.split("/{id}")[0] if name == "id" else name, value)
    return value


@schemathesis.hook
def before_call(ctx, case, kwargs):
    for part in (case.path_parameters, case.query, case.body):
        if isinstance(part, dict):
            part.update({name: real(name, value, case.path) for name, value in part.items()})


@schemathesis.hook
def after_call(ctx, case, response):
    reply = {
        "operation": case.operation.definition.raw["operationId"],
        "status": response.status_code,
        "signedOut": response.status_code == 401 and b"not-signed-in" in response.content,
    }
    with open("replies.jsonl", "a") as log:
        print(json.dumps(reply), file=log)
