#include "lattice/kernel.hpp"

#include <algorithm>

#include "lattice/nearest_plane.hpp"
#include "lattice/reduce.hpp"
#include "lattice/rounds.hpp"

namespace dioph {
namespace {

// The kernel of the equations so far, one equation at a time. It is kept reduced, so its entries stay short. Columns
// that no equation has used yet are left out: their unit vectors are in the kernel, and orthogonal to the rest.
class KernelBuilder {
  public:
    KernelBuilder(size_t columns, Budget &budget) : budget_(budget), used_(columns) {
        require_room(budget.sizes, static_cast<double>(columns) * static_cast<double>(columns), 64, "a kernel lattice");
    }

    // Returns a vector that completes the new kernel to the old one, unless they are the same.
    std::optional<IntegerVector> add_equation(const IntegerVector &row) {
        take_in_columns(row);
        for (IntegerVector &vector : basis_) {
            Integer value;
            for (size_t c = 0; c < order_.size(); ++c) add_product(value, vector[c], row[order_[c]]);
            budget_.spend_products(order_.size(), bits(value) / 2);
            vector.push_back(std::move(value));
        }
        const bool independent = off_kernel() > 0;
        if (independent) gather_values();
        for (IntegerVector &vector : basis_) vector.pop_back();
        if (!independent) return std::nullopt;
        IntegerVector complement = spread(std::move(basis_.back()));
        basis_.pop_back();
        if (!reduced_) reduce();
        return complement;
    }

    IntegerMatrix finish() {
        lll(basis_, order_.size(), budget_);
        IntegerMatrix kernel;
        for (size_t c = 0; c < used_.size(); ++c) {
            if (!used_[c]) kernel.emplace_back(used_.size())[c] = 1;
        }
        for (IntegerVector &vector : basis_) kernel.push_back(spread(std::move(vector)));
        return kernel;
    }

  private:
    void take_in_columns(const IntegerVector &row) {
        const size_t before = order_.size();
        for (size_t c = 0; c < used_.size(); ++c) {
            if (used_[c] || sgn(row[c]) == 0) continue;
            used_[c] = true;
            order_.push_back(c);
        }
        IntegerMatrix units(order_.size() - before);
        basis_.insert(basis_.begin(), units.begin(), units.end());
        for (IntegerVector &vector : basis_) {
            vector.reserve(order_.size() + 1);
            vector.resize(order_.size());
        }
        for (size_t i = 0; i < units.size(); ++i) basis_[i][before + i] = 1;
    }

    IntegerVector spread(IntegerVector vector) const {
        IntegerVector full(used_.size());
        for (size_t c = 0; c < order_.size(); ++c) full[order_[c]].swap(vector[c]);
        return full;
    }

    size_t off_kernel() const {
        return std::count_if(basis_.begin(), basis_.end(), [](auto &vector) { return sgn(vector.back()) != 0; });
    }

    void reduce() {
        if (basis_.empty()) return;
        const size_t width = basis_[0].size();
        if (reduce_in_rounds(basis_, width, budget_) == Progress::unfinished) lll(basis_, width, budget_);
    }

    // Leaves only the last vector with a value, which is its last entry.
    void gather_values() {
        reduced_ = false;
        for (size_t weight = max_kernel_bits() + 12; !clear_by_divisor(); weight *= 2) {
            for (IntegerVector &vector : basis_) vector.back() <<= weight;
            reduce();
            reduced_ = true;
        }
    }

    size_t max_kernel_bits() const {
        size_t vectors = 0, values = 0;
        for (const IntegerVector &vector : basis_) {
            for (size_t c = 0; c < order_.size(); ++c) vectors = std::max(vectors, bits(vector[c]));
            values = std::max(values, bits(vector.back()));
        }
        return vectors + values / std::max<size_t>(basis_.size() - 1, 1);
    }

    // If one value divides all the others, no search is needed.
    bool clear_by_divisor() {
        auto pivot = basis_.end();
        for (auto vector = basis_.begin(); vector != basis_.end(); ++vector) {
            if (sgn(vector->back()) == 0) continue;
            if (pivot == basis_.end() || mpz_cmpabs(vector->back().get_mpz_t(), pivot->back().get_mpz_t()) < 0) {
                pivot = vector;
            }
        }
        for (const IntegerVector &vector : basis_) {
            if (mpz_divisible_p(vector.back().get_mpz_t(), pivot->back().get_mpz_t()) == 0) return false;
        }
        std::rotate(pivot, pivot + 1, basis_.end());
        const IntegerVector &last = basis_.back();
        for (size_t i = 0; i + 1 < basis_.size(); ++i) {
            if (sgn(basis_[i].back()) == 0) continue;
            const Integer multiple = basis_[i].back() / last.back();
            budget_.spend_products(last.size(), bits(multiple));
            for (size_t c = 0; c < last.size(); ++c) subtract_product(basis_[i][c], multiple, last[c]);
            reduced_ = false;
        }
        return true;
    }

    Budget &budget_;
    std::vector<bool> used_;
    std::vector<size_t> order_; // the column of each entry of a basis vector
    IntegerMatrix basis_;
    bool reduced_ = true;
};

} // namespace

// A solution of the earlier equations stays one along the complement, and the new equation fixes how far to go.
std::optional<AffineLattice> integer_solutions(const IntegerMatrix &rows, const IntegerVector &sides, size_t columns,
                                               Budget &budget) {
    KernelBuilder builder(columns, budget);
    IntegerMatrix origin(1, IntegerVector(columns));
    for (size_t i = 0; i < rows.size(); ++i) {
        Integer missing = sides[i] - dot(rows[i], origin[0]);
        const std::optional<IntegerVector> complement = builder.add_equation(rows[i]);
        if (sgn(missing) == 0) continue;
        if (!complement) return std::nullopt;
        const Integer step = dot(rows[i], *complement);
        if (mpz_divisible_p(missing.get_mpz_t(), step.get_mpz_t()) == 0) return std::nullopt;
        divide_exactly(missing, step);
        budget.spend_products(columns, bits(missing));
        for (size_t c = 0; c < columns; ++c) add_product(origin[0][c], missing, (*complement)[c]);
    }
    IntegerMatrix basis = builder.finish();
    shorten_by_lattice(origin, basis, budget);
    return AffineLattice{std::move(origin[0]), std::move(basis)};
}

KernelSplit split_by_kernel(const IntegerMatrix &rows, size_t columns, Budget &budget) {
    KernelBuilder builder(columns, budget);
    KernelSplit split;
    for (const IntegerVector &row : rows) {
        if (auto complement = builder.add_equation(row)) split.complement.push_back(std::move(*complement));
    }
    split.kernel = builder.finish();
    shorten_by_lattice(split.complement, split.kernel, budget);
    return split;
}

} // namespace dioph
