"""The baseline for the M5 benchmark: what a planner with NumPy would write, one item after another.

Usage: plain.py RULE TABLE ITEMS. Both rules forecast by exponential smoothing with weekday factors.
`paths` orders a quantile of simulated demand, and moves that quantile to meet the fill rate, as Recourse
does. `textbook` orders the forecast plus a normal safety stock, and draws nothing. Neither pools.
"""
import csv
import itertools
import json
import sys

import numpy as np

LEAD_TIME, HOLDING_COST, FILL_RATE, HISTORY, PATHS = 3, 0.01, 0.95, 56, 128
LEVEL_RATE, SEASON_RATE, ERROR_RATE, QUANTILE_RATE = 0.05, 0.02, 0.02, 0.02
# The point of a standard normal distribution with 95% of it below.
Z = 1.645


def on_paths(means, variance, quantile, on_hand, on_order, rng):
    """A quantile of the demand that finds no stock in the period in which the order arrives."""
    dispersion = max(1.01, variance / means.mean())
    paths = rng.negative_binomial(means / (dispersion - 1), 1 / dispersion, (PATHS, len(means)))
    stock = np.full(PATHS, on_hand)
    for day, arriving in enumerate(on_order):
        stock = np.maximum(0, stock + arriving - paths[:, day])
    return np.quantile(paths[:, -1] - stock, quantile)


def by_textbook(means, variance, quantile, on_hand, on_order, rng):
    return means.sum() + Z * (variance * len(means)) ** 0.5 - on_hand - sum(on_order)


def backtest(demand, rule, rng):
    level, variance = demand[:HISTORY].mean(), demand[:HISTORY].var()
    season, ahead = np.ones(7), np.arange(LEAD_TIME + 1)
    on_hand, on_order = 0, [round(level)] * LEAD_TIME
    odds, served, holding = 3.0, 0, 0.0
    for t, asked in enumerate(demand[HISTORY:].tolist(), HISTORY):
        wish = 0
        if level > 0:
            means = level * season[(t + ahead) % 7]
            wish = rule(means, variance, 1 / (1 + np.exp(-odds)), on_hand, on_order, rng)
        on_order.append(max(0, round(wish)))
        on_hand += on_order.pop(0)
        sold = min(on_hand, asked)
        on_hand -= sold
        served += sold
        holding += HOLDING_COST * on_hand
        error = asked - level * season[t % 7]
        if level > 0:
            season[t % 7] += SEASON_RATE * ((asked + 1) / (level + 1) - season[t % 7])
            odds += QUANTILE_RATE * (FILL_RATE * asked - sold) / (1 - FILL_RATE) / (1 + level)
            odds = min(8.0, max(-2.0, odds))
        level += LEVEL_RATE * (asked - level)
        variance += ERROR_RATE * (error**2 - variance)
    total = demand[HISTORY:].sum()
    return {"holding": holding, "fillRate": served / total if total else 1}


def main(rule, table, items):
    rule, rng = {"paths": on_paths, "textbook": by_textbook}[rule], np.random.default_rng(1)
    with open(table, newline="") as file:
        rows = itertools.islice(csv.reader(file), 1, int(items) + 1)
        results = {f"{row[0]}/{row[1]}": backtest(np.array(row[2:], int), rule, rng) for row in rows}
    json.dump(results, sys.stdout)


main(*sys.argv[1:])
