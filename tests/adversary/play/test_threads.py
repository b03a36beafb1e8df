"""Plays in the threads of a user's program."""

import os
import random
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from adversary import load_algorithm
from tests.support import PATH


class Slow:
    def __init__(self, pause):
        self.pause = pause

    def on_deadline(self, market, u):
        time.sleep(self.pause)
        for v in market.neighbours(u):
            market.match(u, v, 1 - max(market.level(u), market.level(v)))


def test_plays_that_overlap_disturb_neither_each_other_nor_the_program():
    def surroundings():
        return random.Random.seed, np.random.bit_generator.randbits, random.getstate(), os.getcwd()

    players, before = [load_algorithm(Slow(pause)) for pause in (0.01, 0.03, 0.02)], surroundings()
    with ThreadPoolExecutor(3) as threads:
        outcomes = list(threads.map(lambda seed: players[seed].play(PATH, seed=seed), range(3)))
    assert surroundings() == before
    assert [(outcome.matched, outcome.used_randomness) for outcome in outcomes] == [(1, False)] * 3
