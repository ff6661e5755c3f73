// Working parts are out of a user's reach.
#include "lowvar/likelihood/fitting/constants.hpp"
#include "support.hpp"

namespace test {
namespace {

using namespace lowvar;

template <class T, class = void>
constexpr bool shows_impl = false;
template <class T>
constexpr bool shows_impl<T, std::void_t<decltype(&T::impl_)>> = true;
template <class... T>
constexpr bool all_closed = (!shows_impl<T> && ...);
static_assert(
    all_closed<Function, MatrixView, Sampler, Domain, Known, Coefficient, Density, LogDensities,
               Transition, Support, MeasureFit, finance::Strikes, finance::Product, Symbol>);
static_assert(!std::is_constructible_v<Domain, detail::CubeMap> &&
              !std::is_constructible_v<MeasureFit, detail::Fitted>);

}  // namespace
}  // namespace test
