import requests


def test_wrong_passwords_are_counted_across_web_processes(site):
    first, second = (site.web(THALWEG_RATE_SIGN_IN="3/hour") for _ in range(2))
    wrong = {"username": "demo-engineer", "password": "wrong"}
    answers = [requests.post(f"{web.url}/api/v1/tokens/", json=wrong) for web in (first, second, first, second)]
    assert [answer.status_code for answer in answers] == [401, 401, 401, 429]
    assert 0 < int(answers[-1].headers["Retry-After"]) <= 3600
