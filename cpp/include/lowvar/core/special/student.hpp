// Student's t distribution, for any positive degrees of freedom.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

class Student {
 public:
  explicit Student(double degrees);

  double log_density(double t) const;

  /// log P(T > t) for t >= 0.
  double log_survival(double t) const;

  double quantile(double u) const;

 private:
  double nu_;
  double log_peak_;
};

/// Half the width of an interval at confidence `level`, in standard errors.
double critical_value(double level, double degrees);

/// Degrees of freedom of a sum of independent variance estimates (Welch and Satterthwaite).
class VarianceSum {
 public:
  void add(double standard_error, double degrees);
  double standard_error() const;
  double degrees() const;

 private:
  std::vector<double> errors_;
  std::vector<double> degrees_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/core/special/impl/student.ipp"
#endif
