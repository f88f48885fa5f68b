"""What the launch files decide, as far as that needs no `launch` package."""

import pytest
from lomoro_processes import Process, Settings, viewers


def test_passes_on_only_what_was_set_and_keeps_odd_values_whole():
    values = {"scenario": "-a b.yaml", "out": "--x y", "seed": "", "live_port": "0"}
    settings = Settings(values | {"headless": "True", "trace": "false"})

    assert settings.options() == ["--out=--x y", "--live-port=0", "--headless", "--", "-a b.yaml"]


def test_set_takes_several_edits_and_quotes_hold_one_together():
    settings = Settings({"set": "seed=7 'wind_mps=[1, 2]'"})

    assert settings.options() == ["--set=seed=7", "--set=wind_mps=[1, 2]", "--", ""]
    with pytest.raises(RuntimeError, match="unclosed quote"):
        Settings({"set": "name='a"}).options()


def test_each_guard_is_lifted_only_when_asked():
    guards = {"network": "--network", "allow_open_port": "--param=allow_open_port:=true"}

    for name, option in guards.items():
        assert Settings({name: "true"}).options() == [option, "--", ""]
        assert Settings({name: "false"}).options() == ["--", ""]


def test_a_switch_takes_only_true_or_false():
    with pytest.raises(RuntimeError, match="headless:=ture must be true or false"):
        Settings({"headless": "ture"}).options()


def test_a_missing_viewer_is_refused_with_its_package(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))

    assert viewers(Settings({"rviz": "false"})) == []
    with pytest.raises(RuntimeError, match="apt install ros-jazzy-rviz2"):
        viewers(Settings({"rviz": "true"}))


@pytest.mark.parametrize(
    ("rule", "status", "sequel"),
    [
        ("finish", 0, "finish"),
        ("ignore", 134, "nothing"),
        ("restart", 0, "nothing"),
        ("restart", 1, "nothing"),
        ("restart", 3, "restart"),
        ("restart", -9, "restart"),
    ],
)
def test_what_follows_an_exit(rule, status, sequel):
    assert Process("p", [], on_exit=rule).sequel(status, 100) == sequel


@pytest.mark.parametrize(
    ("rule", "status", "words"),
    [("finish", 1, "broke a rule"), ("abort", 0, "p ended"), ("restart", 2, "status 2")],
)
def test_what_fails_the_launch(rule, status, words):
    with pytest.raises(RuntimeError, match=words):
        Process("p", [], on_exit=rule).sequel(status, 100)


def test_a_node_that_keeps_failing_is_left_stopped_and_the_rest_fly_on():
    node = Process("p", [], on_exit="restart")

    assert [node.sequel(-9, 100) for _ in range(9)] == ["restart"] * 9
    assert [node.sequel(2, 1) for _ in range(5)] == ["restart"] * 4 + ["nothing"]


def test_plugins_are_passed_on_whole() -> None:
    settings = Settings({"plugin_path": "a.jar:b", "plugin": "mine=python3 'my planner.py'"})
    assert settings.options()[:2] == [
        "--plugin-path=a.jar:b",
        "--plugin=mine=python3 'my planner.py'",
    ]
