#include "solver/paper/reduce.hpp"

#include "lattice/block.hpp"
#include "lattice/reduce.hpp"

namespace dioph {

ReducedFrame reduce_frame(const Frame &frame, IntegerMatrix images, const IntegerVector &centre, Reduction reduction,
                          Budget &budget) {
    const size_t k = images.size(), measured = centre.size();
    for (size_t i = 0; i < k; ++i) {
        images[i].resize(measured + k);
        images[i][measured + i] = 1;
    }
    lll(images, measured, budget);
    if (reduction == Reduction::korkine_zolotarev) korkine_zolotarev(images, measured, budget);
    std::vector<double> profile = gram_schmidt_profile(images, measured, budget);
    const IntegerVector nearest = nearest_plane(images, measured, centre, budget);
    for (IntegerVector &row : images) row.erase(row.begin(), row.begin() + static_cast<ptrdiff_t>(measured));
    return {rebased(frame, combination(nearest, images, k), images, budget), std::move(profile)};
}

} // namespace dioph
