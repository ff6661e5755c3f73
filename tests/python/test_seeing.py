import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot
from support import normals, smooth

import lowvar as lv
from lowvar import finance


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def test_compare_tabulates_and_plots():
    table = lv.compare(smooth, 2, [lv.IID(), lv.Sobol()], n=[1024, 4096], seed=1)
    frame = table.to_frame()
    assert frame["sampler"].tolist() == ["IID", "IID", "Sobol", "Sobol"]
    assert frame["standard_error"][3] == lv.integrate(smooth, 2, n=4096, seed=1).standard_error
    cost = frame["standard_error"] ** 2 * frame["seconds"]
    assert frame["efficiency"][3] == pytest.approx(cost[1] / cost[3])
    lines = lv.plot.convergence(table).lines
    np.testing.assert_array_equal(lines[1].get_xydata(), frame[["n", "standard_error"]][2:])


def test_pictures_show_their_data():
    x = lv.Sobol().points(64, 3, seed=1)
    np.testing.assert_array_equal(
        lv.plot.projection(x, (2, 0)).collections[0].get_offsets(), x[:, [2, 0]]
    )
    fit = lv.fit_measure(normals([0, 1], [100, 100])[1], [100, 100])
    np.testing.assert_array_equal(lv.plot.overlap(fit).images[0].get_array(), fit.overlap)
    assert lv.plot.weight_tail(fit.weights(1)).lines[0].get_xdata()[0] == pytest.approx(
        200 * fit.weights(1).max()
    )


def test_results_are_tables_in_a_notebook():
    frame = pd.DataFrame(normals([0, 1], [100, 100])[1], columns=["<a>", "b"])
    for result in (lv.estimate(frame), lv.fit_measure(frame, [100, 100])):
        assert "<td>&lt;a&gt;</td>" in result._repr_html_()
    greeks = finance.greeks(
        finance.European([90, 100], 1.0), finance.BlackScholes(100, 0, 0.2), n=64
    )
    assert greeks._repr_html_().count("<tr>") == 3
    assert lv.compare(smooth, 2, n=256, seed=1)._repr_html_().count("<tr>") == 6


def test_plot_labels_are_shown_as_typed():
    names = ["$5_$10", "_base"]
    runs = [lv.estimate(np.arange(n)) for n in (40, 80)]
    fit = lv.fit_measure(pd.DataFrame(normals([0, 1], [99, 99])[1], columns=names), [99, 99])
    curves, grid = lv.plot.convergence(dict.fromkeys(names, runs)), lv.plot.overlap(fit)
    for ax, texts in ((curves, curves.get_legend().get_texts()), (grid, grid.get_xticklabels())):
        ax.figure.canvas.draw()
        assert [text.get_text() for text in texts] == names
