from functools import partial

import pytest

from tests.support.frames import checked


@pytest.fixture
def check(reader):
    return partial(checked, reader)
