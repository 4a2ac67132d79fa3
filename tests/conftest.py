import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def neutral_environment(monkeypatch, tmp_path):
    monkeypatch.setenv("KIJUN_LANG", "en")
    monkeypatch.setenv("COLUMNS", "80")
    for name in ("KIJUN_PATH", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(tmp_path)
