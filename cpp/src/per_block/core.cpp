// The machine, the block kernels and the special functions.
#include "lowvar/base/impl/errors.ipp"
#include "lowvar/core/algebra/impl/moments.ipp"
#include "lowvar/core/impl/block_kernels.ipp"
#include "lowvar/core/impl/cubic_pieces.ipp"
#include "lowvar/core/impl/evaluate.ipp"
#include "lowvar/core/impl/function.ipp"
#include "lowvar/core/impl/matrix_view.ipp"
#include "lowvar/core/special/impl/log_sum_exp.ipp"
#include "lowvar/core/special/impl/student.ipp"
#include "lowvar/core/special/impl/to_normal.ipp"
#include "lowvar/platform/impl/interrupt.ipp"
#include "lowvar/platform/impl/memory.ipp"
#include "lowvar/platform/impl/parallel.ipp"

namespace lowvar::detail {

bool build_lowvar_and_this_file_with_the_same_m_flags_and_eigen(OwnEigenAlignment) { return true; }

}  // namespace lowvar::detail
#include "lowvar/core/impl/extremes.ipp"
