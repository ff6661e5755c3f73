// What nearly every unit includes, and seldom changes.
#pragma once

#include <chrono>
#include <map>
#include <set>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/estimators/results/result.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"
