"""Dates and curves from QuantLib objects. lowvar has no calendars: it takes times in years."""

from collections.abc import Iterable

import numpy as np
import QuantLib as ql

from lowvar import finance

today = ql.Settings.instance().evaluationDate = ql.Date(15, ql.May, 2025)
calendar, days = ql.TARGET(), ql.Actual365Fixed()

# What a desk already has: a bootstrapped curve, a term structure of volatility and a schedule.
deposits = [
    ql.DepositRateHelper(rate, ql.Period(tenor), 0, calendar, ql.Following, False, ql.Actual360())
    for tenor, rate in {"1M": 0.021, "3M": 0.022, "6M": 0.024, "1Y": 0.026}.items()
]
discounts = ql.PiecewiseLogLinearDiscount(today, deposits, days)
expiries = [calendar.advance(today, months, ql.Months) for months in (3, 6, 12)]
variances = ql.BlackVarianceCurve(today, expiries, [0.25, 0.23, 0.22], days)
fixings = list(ql.MakeSchedule(today, expiries[-1], ql.Period("1M"), calendar=calendar))[1:]


def years(dates: Iterable[ql.Date]) -> np.ndarray:
    return np.array([days.yearFraction(today, date) for date in dates])


pillars, factors = zip(*discounts.nodes())
model = finance.BlackScholes(
    spot=100,
    rate=finance.Curve.from_discount_factors(years(pillars), factors),
    volatility=finance.Curve.from_implied_volatilities(
        years(expiries), [variances.blackVol(date, 100) for date in expiries]
    ),
)

if __name__ == "__main__":
    settles = years([calendar.advance(fixings[-1], 2, ql.Days)])[0]
    asian = finance.Asian(100, years(fixings), payment=settles)
    print(finance.sensitivities(asian, model, seed=1))

    date = fixings[8]
    deviation, discount = variances.blackVariance(date, 100) ** 0.5, discounts.discount(date)
    theirs = ql.blackFormula(ql.Option.Call, 100, 100 / discount, deviation, discount)
    ours = finance.price(finance.European(100, years([date])[0]), model)
    print(f"A call between the pillars: {ours.value:.8f}; by QuantLib {theirs:.8f}")
