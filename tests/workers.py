"""Work for another process, which must be able to import it by name."""

import os
import time


def where(parent, job):
    time.sleep(0.01)
    if job == "here only" and os.getpid() != parent:
        os._exit(1)
    return job, os.getpid()
