// The learned maps.
#include "lowvar/adaptation/maps/impl/axis_maps.ipp"
#include "lowvar/adaptation/maps/impl/gaussian.ipp"
#include "lowvar/adaptation/maps/impl/learned.ipp"
#include "lowvar/adaptation/maps/impl/monotone_spline.ipp"
